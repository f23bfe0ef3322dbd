title: {en: Reading a toleranced size, el: Ανάγνωση διάστασης με ανοχή}
level: 1

given:
  size: {symbol: N, unit: mm, range: [10, 200], step: 1}
  upper: {symbol: A_o, unit: mm, signed: yes, range: [-0.1, 0.3], step: 0.01}
  lower: {symbol: A_u, unit: mm, signed: yes, range: ["upper - 0.3 [mm]", "upper - 0.04 [mm]"], step: 0.01}
  measured: {symbol: L, unit: mm, range: ["size + lower - (upper - lower) / 2", "size + upper + (upper - lower) / 2"], step: 0.01}

steps:
  largest:
    symbol: L_max
    unit: mm
    exact: yes
    formula: fits.limit(size, upper)
    ask: {en: the largest size allowed, el: τη μέγιστη επιτρεπόμενη διάσταση}
    explain: {en: The nominal size plus the upper deviation., el: Η ονομαστική διάσταση συν την άνω απόκλιση.}
  smallest:
    symbol: L_min
    unit: mm
    exact: yes
    formula: fits.limit(size, lower)
    ask: {en: the smallest size allowed, el: την ελάχιστη επιτρεπόμενη διάσταση}
    explain: {en: The nominal size plus the lower deviation., el: Η ονομαστική διάσταση συν την κάτω απόκλιση.}
    mistakes:
      subtracted:
        formula: size - lower
        say:
          en: A deviation is always added, with its own sign.
          el: Η απόκλιση προστίθεται πάντα, με το δικό της πρόσημο.
  tolerance:
    symbol: T
    unit: mm
    exact: yes
    formula: largest - smallest
    ask: {en: the tolerance, el: την ανοχή}
    explain: {en: The distance between the two limits., el: Η διαφορά των δύο οριακών διαστάσεων.}
    mistakes:
      sum:
        formula: abs(upper + lower)
        say:
          en: The tolerance is the upper deviation minus the lower, each with its sign.
          el: Η ανοχή είναι η άνω απόκλιση μείον την κάτω, καθεμία με το πρόσημό της.
  deviation:
    symbol: A
    unit: mm
    signed: yes
    exact: yes
    formula: measured - size
    ask: {en: "the part's actual deviation (signed)", el: "την πραγματική απόκλιση του τεμαχίου (με πρόσημο)"}
    explain: {en: The actual size minus the nominal., el: Η πραγματική διάσταση μείον την ονομαστική.}
  accepted:
    formula: smallest <= measured <= largest
    exact: yes
    ask: {en: whether the part is acceptable, el: αν το τεμάχιο είναι αποδεκτό}
    explain: {en: Its size must lie within the limits., el: Η διάστασή του πρέπει να βρίσκεται μέσα στα όρια.}

figure: toleranced_part(size=size, upper=upper, lower=lower, kind="length")

text:
  en: >
    A drawing gives the length of a plate as ${{ size.number }}\,^{{ upper.number }}_{{ lower.number }}$ mm.
    A finished part measures {{ measured }}. Its deviation is the actual size minus the nominal, and a size on a limit
    is accepted. Do not round. Find:
  el: >
    Ένα σχέδιο δίνει το μήκος ενός ελάσματος ως ${{ size.number }}\,^{{ upper.number }}_{{ lower.number }}$ mm.
    Σε ένα έτοιμο τεμάχιο μετρήθηκε {{ measured }}. Η απόκλισή του είναι η πραγματική διάσταση μείον την ονομαστική.
    Τεμάχιο που βρίσκεται ακριβώς σε ένα όριο είναι αποδεκτό. Μη στρογγυλοποιήσετε. Να βρείτε:
