title: {en: The two bearings of a shaft, el: Τα δύο έδρανα μιας ατράκτου}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70]}
  span: {symbol: ℓ, unit: mm, range: [200, 600], step: 20}
  position: {symbol: a, unit: mm, range: [0.22 * span, 0.42 * span], step: 10}
  speed: {symbol: n, unit: rpm, one_of: [250, 300, 400, 500, 600, 750, 900, 1000, 1200, 1450]}
  hours: {symbol: L_h, unit: h, range: [6000, 24000], step: 2000}
  heaviest_load:
    hidden: yes
    unit: kN
    formula: >
      bearings.largest_load(lookup(ball_bearings.rating, bore=diameter, series=63), bearings.life_factor(hours, 3), bearings.speed_factor(speed, 3))
    digits: 3
  force: {symbol: W, unit: kN, range: [0.7 * heaviest_load, 1.45 * heaviest_load], step: 0.2}

steps:
  reaction_a:
    symbol: F_rA
    unit: kN
    formula: strength.near_reaction(force, position, span)
    ask: {en: the radial load on bearing A, el: το ακτινικό φορτίο του εδράνου A}
    explain: {en: Take moments about B., el: Από την ισορροπία των ροπών ως προς το B.}
    mistakes:
      whole-load:
        formula: force
        say: {en: The two supports share the load., el: Το φορτίο μοιράζεται στις δύο στηρίξεις.}
      swapped:
        formula: strength.far_reaction(force, position, span)
        say: {en: The support nearer to the load takes the larger share., el: Η στήριξη που είναι πιο κοντά στο φορτίο παίρνει το μεγαλύτερο μέρος του.}
      half:
        formula: force / 2
        say: {en: The supports take half each only under a load at mid-span., el: Οι στηρίξεις παίρνουν από μισό φορτίο μόνο όταν αυτό ασκείται στο μέσο.}
  reaction_b:
    symbol: F_rB
    unit: kN
    formula: strength.far_reaction(force, position, span)
    also: [force - reaction_a]
    ask: {en: the radial load on bearing B, el: το ακτινικό φορτίο του εδράνου B}
    explain: {en: Take moments about A., el: Από την ισορροπία των ροπών ως προς το A.}
    mistakes:
      swapped:
        formula: strength.near_reaction(force, position, span)
        say: {en: The support farther from the load takes the smaller share., el: Η στήριξη που είναι πιο μακριά από το φορτίο παίρνει το μικρότερο μέρος του.}
  speed_factor: {like: bearings/select.speed_factor}
  life_factor: {like: bearings/select.life_factor}
  rating_a:
    symbol: {en: "C_{req,A}", el: "C_{απ,A}"}
    unit: kN
    formula: bearings.required_rating(reaction_a, life_factor, speed_factor)
    ask: {en: the dynamic load rating required at A, el: το απαιτούμενο δυναμικό φορτίο στο A}
    explain: {en: The equivalent load is the reaction., el: Το ισοδύναμο φορτίο είναι η αντίδραση της στήριξης.}
  rating_b:
    symbol: {en: "C_{req,B}", el: "C_{απ,B}"}
    unit: kN
    formula: bearings.required_rating(reaction_b, life_factor, speed_factor)
    also: [rating_a * reaction_b / reaction_a]
    ask: {en: the dynamic load rating required at B, el: το απαιτούμενο δυναμικό φορτίο στο B}
    explain: {en: The same factors hold for both bearings., el: Οι συντελεστές είναι ίδιοι και για τα δύο έδρανα.}
  bearing_a:
    like: bearings/select.bearing
    with: {required_rating: rating_a}
    ask: {en: the designation of bearing A, el: τον συμβολισμό του εδράνου A}
  bearing_b:
    like: bearings/select.bearing
    with: {required_rating: rating_b}
    ask: {en: the designation of bearing B, el: τον συμβολισμό του εδράνου B}

require:
  # The shaft must carry the load too.
  - strength.point_load_moment(force, position, span) / sections.circle_modulus(diameter) <= 110 [MPa]

figure: shaft_on_bearings(span=span, position=position, force=force, diameter=diameter, speed=speed, reaction_a=reaction_a, reaction_b=reaction_b)
solution_figure:
  - before: reaction_a
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(span=span, force=force, position=position, reaction_a=reaction_a, reaction_b=reaction_b)
tables: [ball_bearing_ratings]

text:
  en: >
    A shaft of diameter {{ diameter }} turns at {{ speed }} in two deep-groove ball bearings A and B, {{ span }} apart.
    A wheel at {{ position }} from A puts a radial load {{ force }} on it; there is no axial load. The bearings run at normal
    temperature and must last {{ hours }}. For each support, choose the lightest bearing that is adequate for its own load. Find:
  el: >
    Άτρακτος διαμέτρου {{ diameter }} στρέφεται με {{ speed }} σε δύο ένσφαιρα έδρανα (ρουλεμάν) με βαθύ αύλακα, A και B, που απέχουν {{ span }}.
    Ένας τροχός σε απόσταση {{ position }} από το A ασκεί ακτινικό φορτίο {{ force }}. Αξονικό φορτίο δεν υπάρχει. Τα έδρανα λειτουργούν
    σε κανονική θερμοκρασία και πρέπει να έχουν διάρκεια ζωής {{ hours }}. Επιλέξτε για κάθε στήριξη το ελαφρύτερο έδρανο που
    επαρκεί για το δικό της φορτίο. Να βρείτε:
