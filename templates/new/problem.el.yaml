# Ένα θέμα. Το «grader show ΑΡΧΕΙΟ --solution» το δείχνει και το «grader check ΑΡΧΕΙΟ» το ελέγχει.
format: 1
title: {en: A pin in double shear, el: Πείρος σε διπλή διάτμηση}
level: 1                    # από 1 (εύκολο) έως 3

# Κληρώνονται για τον καθένα: από διάστημα, από λίστα ή με σταθερή τιμή.
given:
  force: {symbol: F, unit: kN, range: [10, 90], step: 0.5}
  diameter: {symbol: d, unit: mm, one_of: [12, 14, 16, 20, 25]}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [60, 140], step: 5}

# Υπολογίζονται με τη σειρά. Οι μονάδες μέτρησης μετατρέπονται και οι διαστάσεις ελέγχονται αυτόματα.
steps:
  area:
    symbol: A
    unit: mm^2
    formula: pi * diameter^2 / 4
    explain: {en: The pin's cross-section., el: Η διατομή του πείρου.}
  stress:
    symbol: τ
    unit: N/mm^2
    formula: force / (2 * area)
    ask: {en: the shear stress, el: τη διατμητική τάση}   # ένα βήμα με «ask» είναι ζητούμενο
    explain: {en: Two sections share the force., el: Η δύναμη μοιράζεται σε δύο διατομές.}
    mistakes:               # συνηθισμένα λάθη των εξεταζομένων
      one-plane:
        formula: force / area
        say: {en: The pin is cut in two sections., el: Ο πείρος κόβεται σε δύο διατομές.}
  holds:
    formula: stress <= allowable   # μια σύγκριση δίνει απάντηση ναι ή όχι
    ask: {en: whether the pin is adequate, el: αν ο πείρος επαρκεί}

# Μια παραλλαγή που δεν ικανοποιεί αυτές τις απαιτήσεις κληρώνεται ξανά.
require:
  - 0.6 <= stress / allowable <= 1.5

# Το {{ force }} τυπώνει το σύμβολο, την τιμή και τη μονάδα.
text:
  en: >
    A pin of diameter {{ diameter }} carries a force {{ force }} in double shear.
    The allowable stress is {{ allowable }}. Find:
  el: >
    Πείρος διαμέτρου {{ diameter }} φέρει δύναμη {{ force }} σε διπλή διάτμηση.
    Η επιτρεπόμενη τάση είναι {{ allowable }}. Να βρείτε:
