title: {en: A shaft with one gear, el: Άτρακτος με έναν οδοντωτό τροχό}
level: 1

given:
  span: {symbol: L, unit: mm, range: [120, 400], step: 10}
  position: {symbol: a, unit: mm, range: [0.2 * span, 0.8 * span], step: 5}
  tangential: {symbol: {en: F_t, el: P_t}, unit: N, range: [800, 6000], step: 50}
  radial: {symbol: {en: F_r, el: P_r}, unit: N, formula: gears.radial_force(tangential), step: 10}

steps:
  force:
    symbol: F
    unit: N
    formula: shafts.resultant(radial, tangential)
    ask: {en: the resultant force on the shaft, el: τη συνισταμένη δύναμη στην άτρακτο}
    explain:
      en: With one wheel the two planes can be combined at once.
      el: Με έναν μόνο τροχό τα δύο επίπεδα συντίθενται από την αρχή.
    mistakes:
      planes-added:
        formula: radial + tangential
        say: {en: "The two forces add as vectors, not as numbers.", el: "Οι δύο δυνάμεις προστίθενται διανυσματικά, όχι αριθμητικά."}
      no-radial:
        formula: tangential
        say: {en: The radial force also bends the shaft., el: Και η ακτινική δύναμη κάμπτει την άτρακτο.}
  reaction_a:
    symbol: R_A
    unit: N
    formula: force * (span - position) / span
    also:
      - shafts.resultant(radial * (span - position) / span, tangential * (span - position) / span)
      - force - force * position / span
      - shafts.resultant(radial - radial * position / span, tangential - tangential * position / span)
    ask: {en: the load on bearing A, el: το φορτίο του εδράνου A}
    explain: {en: Moments about B., el: Ροπές ως προς το B.}
    mistakes:
      arms-swapped:
        formula: force * position / span
        say: {en: The nearer bearing takes the larger share., el: Το πλησιέστερο έδρανο δέχεται το μεγαλύτερο μέρος.}
      halved:
        formula: force / 2
        say:
          en: The bearings share equally only when the gear is at mid-span.
          el: Τα έδρανα φορτίζονται εξίσου μόνο όταν ο τροχός βρίσκεται στη μέση.
  reaction_b:
    symbol: R_B
    unit: N
    formula: force * position / span
    also: [force - reaction_a, "shafts.resultant(radial * position / span, tangential * position / span)"]
    ask: {en: the load on bearing B, el: το φορτίο του εδράνου B}
    explain: {en: Moments about A., el: Ροπές ως προς το A.}
  moment:
    symbol: M_{b,max}
    unit: N*m
    formula: reaction_a * position
    also: [reaction_b * (span - position)]
    ask: {en: the largest bending moment, el: τη μέγιστη ροπή κάμψης}
    explain: {en: It lies under the gear., el: Εμφανίζεται στη θέση του τροχού.}
    mistakes:
      whole-force:
        formula: force * position
        say:
          en: The moment is the reaction times its distance, not the load times it.
          el: Η ροπή είναι η αντίδραση επί την απόστασή της, όχι το φορτίο επί την απόσταση.

require:
  - abs(position / span - 0.5) >= 0.05

figure: loaded_shaft(span=span, positions=[position], forces_y=[radial], forces_z=[tangential])
solution_figure:
  - before: reaction_a
    caption:
      en: "Free-body diagram in the plane of the resultant force"
      el: "Διάγραμμα ελεύθερου σώματος στο επίπεδο της συνισταμένης"
    drawing: beam_free_body(span=span, force=force, position=position, reaction_a=reaction_a, reaction_b=reaction_b)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: shaft_diagrams(span=span, positions=[position], forces_y=[radial], forces_z=[tangential])

text:
  en: >
    A shaft runs in bearings A and B, {{ span }} apart. A spur gear sits between them at {{ position }} from A. Its teeth
    carry a tangential force {{ tangential }} and, at right angles to it, a radial force {{ radial }}.
    Neglect the weights. Find:
  el: >
    Άτρακτος στηρίζεται στα έδρανα A και B, που απέχουν {{ span }}. Ανάμεσά τους, σε απόσταση {{ position }} από το A,
    βρίσκεται μετωπικός οδοντωτός τροχός. Στα δόντια του ασκούνται η περιφερειακή δύναμη {{ tangential }} και, κάθετα σε
    αυτήν, η ακτινική δύναμη {{ radial }}. Τα βάρη αμελούνται. Να βρείτε:
