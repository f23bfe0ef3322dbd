#!/bin/sh
# Double-click this file on macOS to open grader in the browser.

# Apple's own python3 is too old, and may come first on the path.
for python in python3 python3.14 python3.13 python3.12 python3.11; do
  if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    "$python" "$(dirname "$0")/run.py" start && exit
    found=yes
    break
  fi
done

if [ -z "$found" ]; then
  echo "grader needs Python 3.11 or later. Install it from https://www.python.org/downloads/"
  echo "and then double-click this file again."
  echo
  echo "Το grader χρειάζεται Python 3.11 ή νεότερη. Εγκαταστήστε την από το https://www.python.org/downloads/"
  echo "και έπειτα κάντε ξανά διπλό κλικ σε αυτό το αρχείο."
fi
echo
echo "Press Enter to close. Πατήστε Enter για κλείσιμο."
read -r _
exit 1
