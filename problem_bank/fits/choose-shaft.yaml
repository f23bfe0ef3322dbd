title: {en: Choosing a shaft for a required clearance, el: Επιλογή άξονα για δεδομένη χάρη}
level: 3

given:
  size: {symbol: N, unit: mm, range: [15, 250], step: 5}
  hole: {one_of: [H7, H8]}
  duty: {hidden: yes, one_of: [running, locating, pressed]}
  candidates:
    formula: >
      ["d8", "e8", "f7", "g6", "h6"] if duty == "running" else ["g6", "j6", "k6", "m6", "n6"] if duty == "locating"
      else ["n6", "p6", "r6", "s6", "u6"]
  # The window is a little wider than the clearances of one candidate.
  meant: {hidden: yes, one_of: candidates}
  least:
    symbol: S_1
    unit: um
    signed: yes
    range: ["-fits.upper(size, meant) - 7 [um]", "-fits.upper(size, meant) - 1 [um]"]
    step: 2
  most:
    symbol: S_2
    unit: um
    signed: yes
    range: ["fits.upper(size, hole) - fits.lower(size, meant) + 1 [um]", "fits.upper(size, hole) - fits.lower(size, meant) + 7 [um]"]
    step: 2

steps:
  hole_lower:
    symbol: A_uB
    unit: um
    signed: yes
    formula: fits.lower(size, hole)
    explain: {en: A hole H starts at the zero line., el: Η οπή H αρχίζει από τη μηδενική γραμμή.}
  hole_upper:
    symbol: A_oB
    unit: um
    signed: yes
    formula: fits.upper(size, hole)
    ask: {en: the hole's upper deviation, el: την άνω απόκλιση της οπής}
    explain: {en: Its zone ends one tolerance higher., el: Το πεδίο της τελειώνει κατά μία ανοχή ψηλότερα.}
  highest:
    symbol: A_max
    unit: um
    signed: yes
    exact: yes
    formula: hole_lower - least
    ask: {en: the highest upper deviation allowed for the shaft, el: τη μεγαλύτερη επιτρεπόμενη άνω απόκλιση του άξονα}
    explain:
      en: The largest shaft in the smallest hole must still leave $S_1$.
      el: Ο μεγαλύτερος άξονας στη μικρότερη οπή πρέπει να αφήνει χάρη τουλάχιστον $S_1$.
    mistakes:
      largest-hole:
        formula: hole_upper - least
        say: {en: The least clearance occurs in the smallest hole., el: Η ελάχιστη χάρη εμφανίζεται στη μικρότερη οπή.}
  lowest:
    symbol: A_min
    unit: um
    signed: yes
    exact: yes
    formula: hole_upper - most
    ask: {en: the lowest lower deviation allowed for the shaft, el: τη μικρότερη επιτρεπόμενη κάτω απόκλιση του άξονα}
    explain:
      en: The smallest shaft in the largest hole may leave at most $S_2$.
      el: Ο μικρότερος άξονας στη μεγαλύτερη οπή επιτρέπεται να αφήνει χάρη το πολύ $S_2$.
    mistakes:
      smallest-hole:
        formula: hole_lower - most
        say: {en: The greatest clearance occurs in the largest hole., el: Η μέγιστη χάρη εμφανίζεται στη μεγαλύτερη οπή.}
  shaft:
    formula: fits.class_within(size, candidates, lowest, highest)
    ask: {en: the class of the shaft, el: την κλάση του άξονα}
    explain:
      en: Only one candidate has its whole zone between these two deviations.
      el: Μόνο μία από τις κλάσεις έχει όλο το πεδίο της ανάμεσα στις δύο αυτές αποκλίσεις.
  shaft_upper:
    symbol: A_oW
    unit: um
    signed: yes
    formula: fits.upper(size, shaft)
    explain: {en: Its upper deviation from the tables., el: Η άνω απόκλισή της από τους πίνακες.}
  shaft_lower:
    symbol: A_uW
    unit: um
    signed: yes
    formula: fits.lower(size, shaft)
    explain: {en: Its lower deviation., el: Η κάτω απόκλισή της.}
  clearance_max:
    like: fits/clearances.clearance_max
    ask: {en: the maximum clearance of the chosen fit, el: τη μέγιστη χάρη της συναρμογής που επιλέξατε}
  clearance_min:
    like: fits/clearances.clearance_min
    ask: {en: its minimum clearance, el: την ελάχιστη χάρη της}

figure: toleranced_part(size=size, tolerance_class=hole)
solution_figure: >
  tolerance_zones(size=size, hole_upper=hole_upper, hole_lower=hole_lower, shaft_upper=shaft_upper,
  shaft_lower=shaft_lower, clearance_max=clearance_max, clearance_min=clearance_min)
tables: [iso286_grades, iso286_shafts]

text:
  en: >
    A hole of nominal size {{ size }} has the class {{ hole }}. Its clearance on the shaft must always lie between
    {{ least }} and {{ most }}; a negative clearance is an interference. The shaft is to have one of the classes
    {{ candidates }}. Give deviations and clearances with their signs. Find:
  el: >
    Μια οπή με ονομαστική διάσταση {{ size }} έχει κλάση {{ hole }}. Η χάρη ανάμεσα σε αυτήν και τον άξονα πρέπει να βρίσκεται πάντα μεταξύ
    {{ least }} και {{ most }}. Αρνητική χάρη σημαίνει σύσφιγξη. Ο άξονας θα έχει μία από τις κλάσεις
    {{ candidates }}. Δώστε τις αποκλίσεις και τις χάρες με το πρόσημό τους. Να βρείτε:
