error: {en: "Error:", el: "Σφάλμα:"}
warning: {en: "Warning:", el: "Προσοχή:"}
wrote: {en: "Wrote {path}", el: "Γράφτηκε το {path}"}
solution: {en: "Solution", el: "Λύση"}
theory: {en: "theory", el: "θεωρία"}
calculation: {en: "calculation", el: "υπολογισμός"}
listed: {en: "Problems: {count}. The dots show the level.", el: "Θέματα: {count}. Οι κουκκίδες δείχνουν το επίπεδο."}
no_problem_files:
  en: "This folder holds no problem files (.yaml)."
  el: "Ο φάκελος δεν περιέχει αρχεία ασκήσεων (.yaml)."
