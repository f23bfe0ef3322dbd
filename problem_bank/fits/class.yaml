title: {en: The limits of a tolerance class, el: Οριακές διαστάσεις κλάσης ανοχής}
level: 1

given:
  size: {symbol: N, unit: mm, range: [5, 250], step: 5}
  tolerance_class:
    one_of: [c11, d9, e8, f7, g6, h6, h9, js6, j6, k5, k6, m6, n6, p6, r6, s6, u8,
             C11, D10, E9, F8, G7, H7, H8, JS7, J7, K6, K7, M7, M8, N7, P7, P9, R7, S7]

steps:
  # These two only steer the explanation of `deviation`.
  letter: {formula: fits.letter(tolerance_class)}
  delta: {symbol: δ, unit: um, formula: "fits.delta(size, tolerance_class)"}
  tolerance:
    symbol: T
    unit: um
    formula: fits.tolerance(size, tolerance_class)
    ask: {en: the tolerance, el: την ανοχή}
    explain: {en: The grade gives the width of the zone., el: Η βαθμίδα δίνει το πλάτος του πεδίου ανοχής.}
  deviation:
    symbol: A
    unit: um
    signed: yes
    formula: fits.fundamental(size, tolerance_class)
    explain:
      en: >
        {% if letter in ["js", "JS"] %}This zone lies evenly about the zero line: ±IT/2.
        {% elif delta %}The letter gives the fundamental deviation: the table's value plus $δ$ = {{ delta.value }}.
        {% else %}The letter gives the fundamental deviation.{% endif %}
      el: >
        {% if letter in ["js", "JS"] %}Το πεδίο αυτό είναι συμμετρικό ως προς τη μηδενική γραμμή: ±IT/2.
        {% elif delta %}Το γράμμα δίνει τη βασική απόκλιση: την τιμή του πίνακα συν $δ$ = {{ delta.value }}.
        {% else %}Το γράμμα δίνει τη βασική απόκλιση.{% endif %}
  upper:
    symbol: A_o
    unit: um
    signed: yes
    exact: yes
    formula: deviation if fits.fixes_upper(tolerance_class) else deviation + tolerance
    ask: {en: the upper deviation, el: την άνω απόκλιση}
    explain:
      en: >
        {% if upper == deviation %}For this letter the fundamental deviation is the upper one.
        {% else %}For this letter the fundamental deviation is the lower one, so the upper lies one tolerance higher.{% endif %}
      el: >
        {% if upper == deviation %}Για το γράμμα αυτό η βασική απόκλιση είναι η άνω.
        {% else %}Για το γράμμα αυτό η βασική απόκλιση είναι η κάτω, άρα η άνω βρίσκεται κατά μία ανοχή ψηλότερα.{% endif %}
    mistakes:
      next-step:
        formula: fits.upper(size + 0.01 [mm], tolerance_class)
        small: yes
        once: yes
        say: &next-step
          en: A size on the boundary of two rows belongs to the row that ends with it.
          el: Μια διάσταση στο όριο δύο γραμμών του πίνακα ανήκει στη γραμμή που τελειώνει σε αυτήν.
      wrong-side:
        formula: deviation + tolerance if fits.fixes_upper(tolerance_class) else deviation
        say: &wrong-side
          en: The tolerance was laid off on the wrong side of the fundamental deviation.
          el: Η ανοχή τοποθετήθηκε στη λάθος πλευρά της βασικής απόκλισης.
      no-delta:
        formula: fits.upper(size, tolerance_class) - fits.delta(size, tolerance_class)
        small: yes
        say: &no-delta
          en: For this hole, $δ$ is added to the table's value.
          el: Για την οπή αυτή προστίθεται το $δ$ στην τιμή του πίνακα.
  lower:
    symbol: A_u
    unit: um
    signed: yes
    exact: yes
    formula: deviation - tolerance if fits.fixes_upper(tolerance_class) else deviation
    also: [upper - tolerance]
    ask: {en: the lower deviation, el: την κάτω απόκλιση}
    explain:
      en: >
        {% if lower == deviation %}The lower deviation is the fundamental one.
        {% else %}The lower deviation lies one tolerance below the upper.{% endif %}
      el: >
        {% if lower == deviation %}Η κάτω απόκλιση είναι η βασική.
        {% else %}Η κάτω απόκλιση βρίσκεται κατά μία ανοχή χαμηλότερα από την άνω.{% endif %}
    mistakes:
      next-step: {formula: "fits.lower(size + 0.01 [mm], tolerance_class)", small: yes, once: yes, say: *next-step}
      wrong-side: {formula: deviation if fits.fixes_upper(tolerance_class) else deviation - tolerance, say: *wrong-side}
      no-delta: {formula: "fits.lower(size, tolerance_class) - fits.delta(size, tolerance_class)", small: yes, say: *no-delta}
  largest:
    symbol: L_max
    unit: mm
    exact: yes
    formula: fits.limit(size, upper)
    ask: {en: the largest size allowed, el: τη μέγιστη επιτρεπόμενη διάσταση}
    explain: {en: The nominal size plus the upper deviation., el: Η ονομαστική διάσταση συν την άνω απόκλιση.}
    mistakes:
      hundredths:
        formula: size + 10 * upper
        say: &hundredths
          en: A micrometre is a thousandth of a millimetre, not a hundredth.
          el: Το μικρόμετρο είναι ένα χιλιοστό του χιλιοστομέτρου, όχι ένα εκατοστό του.
  smallest:
    symbol: L_min
    unit: mm
    exact: yes
    formula: fits.limit(size, lower)
    also: [largest - tolerance]
    ask: {en: the smallest size allowed, el: την ελάχιστη επιτρεπόμενη διάσταση}
    explain: {en: The nominal size plus the lower deviation., el: Η ονομαστική διάσταση συν την κάτω απόκλιση.}
    mistakes:
      hundredths: {formula: size + 10 * lower, say: *hundredths}

require:
  - fits.is_whole(size, tolerance_class)

figure: toleranced_part(size=size, tolerance_class=tolerance_class)
tables: [iso286_grades, iso286_shafts, iso286_holes]

text:
  en: >
    A diameter of nominal size {{ size }} has the tolerance class {{ tolerance_class }} to ISO 286.
    Use the tables. Give the deviations with their signs, and the sizes without rounding. Find:
  el: >
    Μια διάμετρος με ονομαστική διάσταση {{ size }} έχει κλάση ανοχής {{ tolerance_class }} κατά ISO 286.
    Χρησιμοποιήστε τους πίνακες. Δώστε τις αποκλίσεις με το πρόσημό τους και τις διαστάσεις χωρίς στρογγυλοποίηση. Να βρείτε:
