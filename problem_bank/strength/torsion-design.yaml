title: {en: A solid or a hollow shaft for a torque, el: Συμπαγής ή κοίλη άτρακτος για δεδομένη ροπή}
level: 2

given:
  torque: {symbol: M_t, unit: N*m, range: [100, 3000], step: 20}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [15, 40], step: 5}
  ratio: {symbol: k, one_of: [0.5, 0.6, 0.7, 0.75, 0.8]}

steps:
  solid:
    symbol: d
    unit: mm
    formula: strength.torsion_diameter(torque, allowable)
    also: [cbrt(torque / (0.2 * allowable))]
    ask: {en: the least diameter of a solid shaft, el: την ελάχιστη διάμετρο της συμπαγούς ατράκτου}
    explain: {en: The surface just reaches the allowable stress., el: Η επιφάνεια φτάνει μόλις την επιτρεπόμενη τάση.}
    mistakes:
      bending-modulus:
        formula: strength.bending_diameter(torque, allowable)
        say: {en: "$π d^3 / 32$ is the modulus in bending; torsion takes $π d^3 / 16$.", el: "Το $π d^3 / 32$ ισχύει στην κάμψη· στη στρέψη ισχύει το $π d^3 / 16$."}
  outer:
    symbol: d_0
    unit: mm
    formula: solid / cbrt(1 - ratio^4)
    also:
      - strength.torsion_diameter(torque / (1 - ratio^4), allowable)
      - cbrt(torque / (0.2 * allowable * (1 - ratio^4)))
      - cbrt(solid^3 / (1 - ratio^4))
    ask: {en: the least outer diameter of the hollow shaft, el: την ελάχιστη εξωτερική διάμετρο της κοίλης ατράκτου}
    explain:
      en: Its modulus $π d_0^3 (1 - k^4) / 16$ must equal the solid shaft's.
      el: Η ροπή αντίστασής της, $π d_0^3 (1 - k^4) / 16$, πρέπει να ισούται με της συμπαγούς.
    mistakes:
      moduli-subtracted:
        formula: solid / cbrt(1 - ratio^3)
        say: {en: Polar moments may be subtracted; section moduli may not., el: Οι πολικές ροπές αδρανείας αφαιρούνται· οι ροπές αντιστάσεως όχι.}
      equal-area:
        formula: solid / sqrt(1 - ratio^2)
        say: {en: "Equal strength in torsion needs equal moduli, not equal areas.", el: Για ίση αντοχή σε στρέψη χρειάζονται ίσες ροπές αντιστάσεως και όχι ίσα εμβαδά.}
  bore:
    symbol: d_i
    unit: mm
    formula: ratio * outer
    ask: {en: its bore, el: την εσωτερική διάμετρό της}
    known_as: {en: the bore of the hollow shaft, el: την εσωτερική διάμετρο της κοίλης ατράκτου}
    explain: {en: From the ratio of the diameters., el: Από τον λόγο των διαμέτρων.}
  weight:
    symbol: w
    unit: "%"
    cap: 8
    formula: (outer^2 - bore^2) / solid^2
    ask: {en: its weight as a percentage of the solid shaft's, el: το βάρος της ως ποσοστό του βάρους της συμπαγούς}
    known_as:
      en: the hollow shaft's weight as a percentage of the solid shaft's
      el: το βάρος της κοίλης ατράκτου ως ποσοστό του βάρους της συμπαγούς
    explain: {en: At equal lengths the weights are as the areas., el: Για ίσα μήκη τα βάρη είναι ανάλογα με τα εμβαδά.}
    mistakes:
      saving:
        formula: 1 - (outer^2 - bore^2) / solid^2
        small: yes
        say: {en: This is the weight that is saved., el: Αυτό είναι το βάρος που εξοικονομείται.}

figure: round_shaft(diameter=outer, bore=bore, torque=torque)

text:
  en: >
    A shaft must carry a torque {{ torque }} with an allowable shear stress {{ allowable }}. It may be solid, or hollow with a ratio
    of bore to outer diameter {{ ratio }}, of the same steel and length. Do not round the diameters to standard sizes. Find:
  el: >
    Άτρακτος πρέπει να μεταφέρει ροπή στρέψης {{ torque }} με επιτρεπόμενη διατμητική τάση {{ allowable }}. Μπορεί να γίνει συμπαγής ή κοίλη, με λόγο
    εσωτερικής προς εξωτερική διάμετρο {{ ratio }}, από τον ίδιο χάλυβα και με το ίδιο μήκος. Μη στρογγυλοποιήσετε τις διαμέτρους σε τυποποιημένα μεγέθη. Να βρείτε:
