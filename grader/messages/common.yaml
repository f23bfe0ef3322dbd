verbatim: {en: "{en}", el: "{el}"}
at_line: {en: "{file}, line {line}", el: "{file}, γραμμή {line}"}
nearest: {en: "Did you mean '{name}'?", el: "Μήπως εννοείτε «{name}»;"}
one_of: {en: "Use one of: {names}.", el: "Χρησιμοποιήστε ένα από τα: {names}."}
"yes": {en: "yes", el: "ναι"}
"no": {en: "no", el: "όχι"}
"true": {en: "True", el: "Σωστό"}
"false": {en: "False", el: "Λάθος"}
check_name: {en: "Check the name.", el: "Ελέγξτε το όνομα."}
