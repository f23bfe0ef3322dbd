verbatim: {en: "{en}", el: "{el}"}
verbatim_with_pages: {en: "{en}", el: "{el}", page_en: "{page_en}", page_el: "{page_el}"}
at_row: {en: "{file}, row {row}", el: "{file}, γραμμή {row}"}
in_text: {en: "Line {line}: {cause}", el: "Γραμμή {line}: {cause}"}
at_line: {en: "{file}, line {line}", el: "{file}, γραμμή {line}"}
nearest: {en: "Did you mean '{name}'?", el: "Μήπως εννοείτε «{name}»;"}
one_of: {en: "Use one of: {names}.", el: "Χρησιμοποιήστε ένα από τα: {names}."}
"yes": {en: "yes", el: "ναι"}
"no": {en: "no", el: "όχι"}
"true": {en: "True", el: "Σωστό"}
"false": {en: "False", el: "Λάθος"}
check_name: {en: "Check the name.", el: "Ελέγξτε το όνομα."}
