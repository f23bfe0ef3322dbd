title: {en: A short tube in compression, el: Θλίψη κοντού σωλήνα}
level: 1

given:
  diameter: {symbol: d_0, unit: mm, one_of: [50, 60, 70, 76, 80, 90, 100, 108, 120]}
  wall: {symbol: s, unit: mm, one_of: [4, 5, 6, 8, 10], between: [diameter / 20, diameter / 8]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, one_of: [90, 100, 110, 125, 140, 160]}
  limit: {hidden: yes, unit: kN, formula: pi * (diameter - wall) * wall * allowable, digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.3 * limit], step: 2}

steps:
  bore:
    symbol: d_i
    unit: mm
    formula: diameter - 2 * wall
    exact: yes
    explain: {en: The wall is deducted on both sides., el: Το τοίχωμα αφαιρείται και από τις δύο πλευρές.}
    mistakes:
      one-wall:
        formula: diameter - wall
        say: {en: The bore is the outer diameter less two walls., el: Η εσωτερική διάμετρος είναι η εξωτερική μείον δύο πάχη τοιχώματος.}
  area:
    symbol: {en: A, el: F}
    unit: mm^2
    formula: sections.tube_area(diameter, bore)
    also:
      - sections.circle_area(diameter) - sections.circle_area(bore)
      - pi * ((diameter / 2)^2 - (bore / 2)^2)
      - pi * (diameter / 2)^2 - pi * (bore / 2)^2
    ask: {en: the area of the section, el: το εμβαδόν της διατομής}
    explain: {en: The outer circle less the inner one., el: Ο εξωτερικός κύκλος μείον τον εσωτερικό.}
    mistakes:
      solid:
        formula: sections.circle_area(diameter)
        say: {en: The bore was not deducted., el: Δεν αφαιρέθηκε το εσωτερικό κενό.}
  stress:
    symbol: {en: σ, el: σ_υπ}
    unit: N/mm^2
    formula: strength.stress(force, area)
    ask: {en: "the compressive stress, as a positive number", el: "την τάση θλίψης, ως θετικό αριθμό"}
    explain: {en: The force spreads evenly over the section., el: Η δύναμη κατανέμεται ομοιόμορφα στη διατομή.}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the tube is adequate, el: αν ο σωλήνας επαρκεί}
  capacity:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: strength.capacity(area, allowable)
    also: [force * allowable / stress]
    ask: {en: the largest force that it may carry, el: τη μέγιστη δύναμη που επιτρέπεται να φέρει}
    explain: {en: The area times the allowable stress., el: Το εμβαδόν επί την επιτρεπόμενη τάση.}

require:
  - abs(stress / allowable - 1) >= 0.03

figure: stocky_strut(force=force, diameter=diameter, bore=bore)

text:
  en: >
    A steel tube of outer diameter {{ diameter }} and wall thickness {{ wall }} supports a machine with a force {{ force }}.
    It is too short to buckle, and the allowable compressive stress is {{ allowable }}. Find:
  el: >
    Χαλύβδινος σωλήνας εξωτερικής διαμέτρου {{ diameter }} και πάχους τοιχώματος {{ wall }} στηρίζει μηχανή και θλίβεται με δύναμη {{ force }}.
    Είναι αρκετά κοντός ώστε να μη λυγίζει, και η επιτρεπόμενη τάση θλίψης είναι {{ allowable }}. Να βρείτε:
