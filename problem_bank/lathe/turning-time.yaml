title: {en: Passes and time for turning a step, el: Περάσματα και χρόνος τόρνευσης}
level: 2

given:
  diameter: {symbol: D, unit: mm, range: [40, 140], step: 5}
  final_diameter: {symbol: d, unit: mm, range: ["max(0.65 * diameter, diameter - 26 [mm])", "diameter - 7 [mm]"], step: 1}
  length: {symbol: L, unit: mm, range: [diameter, 4 * diameter], step: 10}
  deepest: {symbol: t_max, unit: mm, one_of: [1.5, 2, 2.5, 3]}
  recommended: {symbol: {en: v_max, el: υ_max}, unit: m/min, one_of: [20, 25, 30, 35, 40, 50, 60]}
  speeds: {unit: rpm, value: [25, 50, 71, 100, 140, 200, 280, 400, 560]}
  feed: {symbol: s, unit: mm, one_of: [0.15, 0.2, 0.25, 0.3, 0.4, 0.5]}

steps:
  depth:
    symbol: t
    unit: mm
    formula: lathe.depth_of_cut(diameter, final_diameter)
    exact: yes
    ask: {en: the whole depth to remove, el: το συνολικό βάθος κοπής}
    explain: {en: The tool cuts on the radius., el: Το εργαλείο κόβει στην ακτίνα.}
    mistakes:
      on-diameter:
        formula: diameter - final_diameter
        say: {en: A cut takes twice its depth off the diameter., el: Η διάμετρος μειώνεται κατά το διπλάσιο του βάθους κοπής.}
  passes:
    symbol: i
    formula: ceil(depth / deepest)
    exact: yes
    ask: {en: the number of passes, el: τον αριθμό των περασμάτων}
    explain: {en: "No pass may be deeper than allowed, so round up.", el: "Κανένα πέρασμα δεν ξεπερνά το μέγιστο βάθος, άρα στρογγυλοποιούμε προς τα πάνω."}
    mistakes:
      rounded-down:
        formula: floor(depth / deepest)
        say: {en: What is left needs a pass of its own., el: Το υπόλοιπο χρειάζεται ένα ακόμη πέρασμα.}
  wanted_speed: {like: lathe/cutting-speed.wanted_speed, mistakes: {}}
  speed:
    like: lathe/cutting-speed.speed
    ask: {en: the speed to set, el: τις στροφές στις οποίες θα ρυθμιστεί ο τόρνος}
  cutting_speed:
    like: lathe/cutting-speed.cutting_speed
    ask: {en: the real cutting speed on the first diameter, el: την πραγματική ταχύτητα κοπής στην αρχική διάμετρο}
  feed_rate:
    like: lathe/cutting-speed.feed_rate
    ask: {en: the feed rate, el: την ταχύτητα πρόωσης}
  time:
    symbol: T
    unit: min
    formula: lathe.cutting_time(length, feed_rate, passes)
    ask: {en: the cutting time of all the passes, el: τον χρόνο κοπής για όλα τα περάσματα}
    explain: {en: Each pass runs the whole length., el: Κάθε πέρασμα διατρέχει όλο το μήκος.}
    mistakes:
      one-pass:
        formula: lathe.cutting_time(length, feed_rate)
        say: {en: This is the time of one pass., el: Αυτός είναι ο χρόνος ενός περάσματος.}

require:
  - passes <= 6
  - time <= 90 [min]

figure: turning(diameter=diameter, final_diameter=final_diameter, length=length, depth=depth, feed=feed, speed=speed)

text:
  en: >
    A bar is to be turned from {{ diameter }} down to {{ final_diameter }} over a length {{ length }}, with a feed of {{ feed }} a
    revolution and a depth of at most {{ deepest }} a pass. The lathe has the speeds {{ speeds }}. All passes run at the
    highest of them at which the cutting speed on the first diameter does not exceed {{ recommended }}.
    Neglect the tool's approach and return. Find:
  el: >
    Ράβδος θα τορνευθεί από {{ diameter }} σε {{ final_diameter }}, σε μήκος {{ length }}, με πρόωση {{ feed }} ανά στροφή και βάθος
    κοπής έως {{ deepest }} σε κάθε πέρασμα. Ο τόρνος διαθέτει τις στροφές {{ speeds }}. Όλα τα περάσματα γίνονται με τις
    μεγαλύτερες από αυτές για τις οποίες η ταχύτητα κοπής στην αρχική διάμετρο δεν ξεπερνά την {{ recommended }}.
    Η προσέγγιση και η επιστροφή του εργαλείου αμελούνται. Να βρείτε:
