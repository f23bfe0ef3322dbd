title: {en: The diameter of rivets, el: Υπολογισμός διαμέτρου ήλων}
level: 1
units: daN-cm
convention: kp=daN

given:
  covers: {symbol: {en: covers, el: αρμοκαλύπτρες}, one_of: [0, 1, 2]}
  count: {symbol: z, range: [2, 6]}
  fracture: {symbol: {en: τ_B, el: τ_θρ}, unit: daN/cm^2, range: [2400, 3600], step: 200}
  safety: {symbol: {en: S, el: ν_ασφ}, one_of: [2.5, 3, 4]}
  force: {symbol: Q, unit: daN, range: ["500 [daN] * count", "min(5000 [daN] * count, 20000 [daN])"], step: 100}
  sizes: {unit: mm, formula: rivet_sizes.shank}

steps:
  allowable:
    symbol: {en: τ_allow, el: τ_επ}
    unit: daN/cm^2
    formula: strength.allowable_from_limit(fracture, safety)
    ask: {en: the allowable shear stress, el: την επιτρεπόμενη διατμητική τάση}
    explain: {en: The fracture stress over the safety factor., el: Η τάση θραύσης διά τον συντελεστή ασφαλείας.}
    mistakes:
      multiplied:
        formula: fracture * safety
        say: {en: The safety factor divides the fracture stress., el: Η τάση θραύσης διαιρείται με τον συντελεστή ασφαλείας.}
  planes:
    like: rivets/butt-check.planes
  least:
    symbol: d_min
    unit: mm
    formula: joints.least_diameter(force, count, allowable, planes)
    also:
      - 2 * sqrt(force / (count * planes * allowable * pi))
      - 1.13 * sqrt(force / (count * planes * allowable))
    ask: {en: the least diameter of the shank, el: την ελάχιστη διάμετρο του κορμού}
    explain:
      en: At this diameter the shear stress equals the allowable one.
      el: Με αυτή τη διάμετρο η διατμητική τάση γίνεται ίση με την επιτρεπόμενη.
    mistakes:
      one-rivet:
        formula: joints.least_diameter(force, 1, allowable, planes)
        say: {en: The load is shared by the rivets., el: Το φορτίο μοιράζεται στους ήλους.}
      doubled:
        formula: joints.least_diameter(force, 2 * count, allowable, planes)
        when: covers > 0
        say:
          en: Count the rivets on one side of the joint only, and two sections each only under two covers.
          el: Μετρούν μόνο οι ήλοι της μίας πλευράς του αρμού, με δύο διατομές μόνο αν υπάρχουν δύο αρμοκαλύπτρες.
      radius:
        formula: sqrt(force / (count * planes * pi * allowable))
        say: {en: This is the radius; the area is $π d^2 / 4$., el: Αυτή είναι η ακτίνα· το εμβαδόν είναι $π d^2 / 4$.}
  shank:
    symbol: d
    unit: mm
    formula: next_up(least, sizes)
    ask: {en: the smallest stock diameter that is adequate, el: τη μικρότερη τυποποιημένη διάμετρο που επαρκεί}
    explain: {en: Take the next larger stock size., el: Επιλέγουμε την αμέσως μεγαλύτερη τυποποιημένη διάμετρο.}
    mistakes:
      rounded-down:
        formula: next_down(least, sizes)
        say: {en: A rivet below the least diameter is overloaded., el: Ήλος λεπτότερος από την ελάχιστη διάμετρο υπερφορτίζεται.}
  hole:
    like: rivets/lap-check.hole
    ask: {en: the diameter of the holes, el: τη διάμετρο των οπών}

require:
  - 7 [mm] <= least <= 24 [mm]

figure: riveted_joint(shank=shank, count=count, covers=covers, force=force)

text:
  en: >
    {% if covers == 0 %}A lap joint has {{ count }} rivets{% else %}A butt joint with
    {% if covers == 2 %}two cover plates{% else %}one cover plate{% endif %} has {{ count }} rivets on each side{% endif %}
    and carries {{ force }}. The rivets' material breaks in shear at {{ fracture }}, and the safety factor is {{ safety }}.
    Compute shear on the shank's diameter. Rivets are stocked in diameters of {{ sizes.value }}, and a hole is 1 mm wider
    than its rivet. Find:
  el: >
    {% if covers == 0 %}Μια ήλωση επικάλυψης έχει {{ count }} ήλους{% else %}Μια ήλωση με
    {% if covers == 2 %}δύο αρμοκαλύπτρες{% else %}μία αρμοκαλύπτρα{% endif %} έχει {{ count }} ήλους σε κάθε πλευρά του αρμού{% endif %}
    και φέρει φορτίο {{ force }}. Το υλικό των ήλων έχει τάση θραύσης σε διάτμηση {{ fracture }} και ο συντελεστής ασφαλείας
    είναι {{ safety }}. Υπολογίστε τη διάτμηση με τη διάμετρο του κορμού. Οι τυποποιημένες διάμετροι ήλων είναι
    {{ sizes.value }} και η οπή είναι 1 mm μεγαλύτερη από τον ήλο. Να βρείτε:
