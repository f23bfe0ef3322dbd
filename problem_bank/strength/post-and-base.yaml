title: {en: A short post and its base plate, el: Κοντός στύλος και πλάκα έδρασης}
level: 1

given:
  force: {symbol: {en: F, el: P}, unit: kN, range: [60, 400], step: 5}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, one_of: [80, 90, 100, 110, 125, 140]}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, one_of: [3, 3.5, 4, 5, 6, 7, 8]}

steps:
  area:
    symbol: {en: A_req, el: F_απ}
    unit: mm^2
    formula: strength.required_area(force, allowable)
    ask: {en: the least area of the post, el: το ελάχιστο εμβαδόν της διατομής του στύλου}
    explain: {en: The stress may just reach the allowable one., el: Η τάση επιτρέπεται να φτάσει μόλις την επιτρεπόμενη.}
  side:
    symbol: a
    unit: mm
    formula: ceil(sqrt(area), 5 [mm])
    ask: {en: "the side of the post, rounded up to a multiple of 5 mm", el: "την πλευρά του στύλου, στρογγυλοποιημένη προς τα πάνω σε πολλαπλάσιο των 5 mm"}
    explain: {en: The side of a square is the root of its area., el: Η πλευρά του τετραγώνου είναι η ρίζα του εμβαδού του.}
    mistakes:
      rounded-down:
        formula: floor(sqrt(area), 5 [mm])
        say: {en: A required size is always rounded up., el: Μια απαιτούμενη διάσταση στρογγυλοποιείται πάντα προς τα πάνω.}
  plate_area:
    symbol: {en: A_p, el: F_π}
    unit: mm^2
    formula: strength.required_area(force, allowable_pressure)
    also: [area * allowable / allowable_pressure]
    ask: {en: the least area of the plate, el: το ελάχιστο εμβαδόν της πλάκας}
    explain: {en: The weaker material of the contact sets the area., el: Το εμβαδόν το καθορίζει το ασθενέστερο υλικό της επαφής.}
    mistakes:
      steel-limit:
        formula: area
        say: {en: "Under the plate the concrete's allowable pressure governs, not the steel's stress.", el: Κάτω από την πλάκα μετρά η επιτρεπόμενη πίεση του σκυροδέματος και όχι η τάση του χάλυβα.}
  plate_side:
    symbol: B
    unit: mm
    formula: ceil(sqrt(plate_area), 10 [mm])
    ask: {en: "the side of the plate, rounded up to a multiple of 10 mm", el: "την πλευρά της πλάκας, στρογγυλοποιημένη προς τα πάνω σε πολλαπλάσιο των 10 mm"}
    explain: {en: The plate is square too., el: Και η πλάκα είναι τετράγωνη.}
  pressure:
    symbol: {en: p, el: p_υπ}
    unit: N/mm^2
    formula: strength.stress(force, plate_side^2)
    also: [allowable_pressure * plate_area / plate_side^2]
    ask: {en: the pressure under that plate, el: την πίεση κάτω από αυτή την πλάκα}
    explain: {en: The force over the real area of contact., el: Η δύναμη διά το πραγματικό εμβαδόν της επαφής.}

figure: stocky_strut(force=force, shape="square", width=side, plate=plate_side)

text:
  en: >
    A solid steel post of square section, too short to buckle, carries a compressive force {{ force }}, with an allowable stress
    {{ allowable }}. It stands on a stiff square plate, which presses evenly on concrete with an allowable pressure {{ allowable_pressure }}. Find:
  el: >
    Συμπαγής χαλύβδινος στύλος τετραγωνικής διατομής, αρκετά κοντός ώστε να μη λυγίζει, θλίβεται με δύναμη {{ force }}, με επιτρεπόμενη τάση
    {{ allowable }}. Εδράζεται σε άκαμπτη τετράγωνη πλάκα, που μεταφέρει τη δύναμη ομοιόμορφα σε βάση από σκυρόδεμα με
    επιτρεπόμενη πίεση {{ allowable_pressure }}. Να βρείτε:
