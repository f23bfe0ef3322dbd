title: {en: The torque left for a bent shaft, el: Μέγιστη ροπή στρέψης ατράκτου που κάμπτεται}
level: 3

given:
  diameter: {symbol: d, unit: mm, range: [30, 75], step: 5}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, range: [40, 80], step: 5}
  span: {symbol: ℓ, unit: mm, range: [5 * diameter, 10 * diameter], step: 20}
  limit: {hidden: yes, unit: kN, formula: 4 * sections.circle_modulus(diameter) * allowable / span, digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.35 * limit, 0.65 * limit], step: 0.1}
  bach: {symbol: α_0, one_of: [0.6, 0.65, 0.7, 0.75, 0.8, 1]}

steps:
  moment:
    symbol: M_b
    unit: N*m
    formula: force * span / 4
    also: [force / 2 * (span / 2)]
    ask: {en: the largest bending moment, el: τη μέγιστη ροπή κάμψης}
    explain: {en: "Each reaction is half the load, and its arm is half the span.", el: Κάθε αντίδραση είναι το μισό φορτίο και έχει μοχλοβραχίονα το μισό άνοιγμα.}
    mistakes:
      cantilever:
        formula: strength.cantilever_moment(force, span)
        say: {en: Force times span is the moment of a cantilever., el: Δύναμη επί μήκος είναι η ροπή ενός προβόλου.}
  modulus: {like: strength/combined-check.modulus}
  equivalent_moment:
    symbol: "M_{v,max}"
    unit: N*m
    formula: strength.moment_capacity(modulus, allowable)
    also: [allowable * (diameter / 2.17)^3]
    ask: {en: the largest equivalent moment that is allowed, el: τη μέγιστη επιτρεπόμενη ισοδύναμη ροπή κάμψης}
    explain: {en: The equivalent stress just reaches the allowable one., el: Η ισοδύναμη τάση φτάνει μόλις την επιτρεπόμενη.}
  torque:
    symbol: "M_{t,max}"
    unit: N*m
    formula: strength.largest_torque(equivalent_moment, moment, bach)
    also:
      - sqrt((equivalent_moment^2 - moment^2) / 0.75) / bach
      - sqrt(equivalent_moment^2 - moment^2) / (0.866 * bach)
    ask: {en: the largest torque that the shaft may carry as well, el: τη μέγιστη ροπή στρέψης που επιτρέπεται να μεταφέρει συγχρόνως η άτρακτος}
    explain: {en: Solve the equivalent moment for the torque., el: Λύνουμε τη σχέση της ισοδύναμης ροπής ως προς τη ροπή στρέψης.}
    mistakes:
      plain-difference:
        formula: equivalent_moment - moment
        say: {en: "The squares of the moments are subtracted, not the moments.", el: Αφαιρούνται τα τετράγωνα των ροπών και όχι οι ίδιες οι ροπές.}
      no-bach:
        formula: strength.largest_torque(equivalent_moment, moment, 1)
        say: {en: The factor $α_0$ was left out., el: Παραλείφθηκε ο συντελεστής $α_0$.}

figure: shaft_on_bearings(span=span, force=force, body=diameter)
solution_figure:
  - before: moment
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(span=span, force=force)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(span=span, force=force)

text:
  en: >
    A solid shaft of diameter {{ diameter }} runs in two bearings {{ span }} apart. A wheel at mid-span loads it with a radial force {{ force }}.
    The allowable bending stress is {{ allowable }} and Bach's factor is {{ bach }}.


    Use $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$. Find:
  el: >
    Συμπαγής άτρακτος διαμέτρου {{ diameter }} εδράζεται σε δύο έδρανα που απέχουν {{ span }}. Τροχός στο μέσο της τη φορτίζει με ακτινική δύναμη {{ force }}.
    Η επιτρεπόμενη τάση κάμψης είναι {{ allowable }} και ο συντελεστής Bach {{ bach }}.


    Χρησιμοποιήστε τη σχέση $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$. Να βρείτε:
