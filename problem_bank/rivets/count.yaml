title: {en: The number of rivets, el: Υπολογισμός αριθμού ήλων}
level: 2
units: kp-cm
convention: kp=daN

given:
  covers: {symbol: {en: covers, el: αρμοκαλύπτρες}, one_of: [1, 2, 2]}
  thickness: {symbol: s, unit: mm, one_of: [4, 5, 6, 8, 10, 12, 14]}
  cover: {symbol: s_1, unit: mm, one_of: [4, 5, 6, 8, 10, 12, 14], between: [0.6 * thickness if covers == 2 else thickness, thickness]}
  shank: {symbol: d, unit: mm, one_of: [10, 12, 14, 16, 18, 20, 22, 24], between: [1.4 * thickness, 3.2 * thickness]}
  rivet_allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: kp/cm^2, range: [1000, 1600], step: 100}
  force: {symbol: Q, unit: kp, range: [3000, 20000], step: 100}

steps:
  allowable_shear:
    symbol: {en: τ_allow, el: τ_επ}
    unit: kp/cm^2
    formula: rivets.allowable_shear(rivet_allowable)
    explain: {en: The shear limit follows from the rivets' material., el: Το όριο διάτμησης προκύπτει από το υλικό των ήλων.}
    mistakes:
      tension-limit:
        formula: rivet_allowable
        say:
          en: The shear limit is 0.8 times the allowable tensile stress.
          el: Το όριο διάτμησης είναι 0,8 φορές η επιτρεπόμενη τάση εφελκυσμού.
  planes:
    like: rivets/butt-check.planes
  shear_capacity:
    symbol: Q_τ
    unit: kp
    formula: joints.shear_capacity(shank, allowable_shear, planes)
    ask: {en: the load that one rivet may carry in shear, el: το φορτίο που μπορεί να φέρει ένας ήλος σε διάτμηση}
    explain: {en: Its cut sections times the allowable stress., el: Οι διατομές που κόβονται επί την επιτρεπόμενη τάση.}
    mistakes:
      two-planes:
        formula: joints.shear_capacity(shank, allowable_shear, 2)
        say: {en: Under one cover plate a rivet is cut in one section., el: Με μία αρμοκαλύπτρα ο ήλος κόβεται σε μία μόνο διατομή.}
      hole-for-shank:
        formula: joints.shear_capacity(joints.hole(shank), allowable_shear, planes)
        say: {en: Here shear is computed on the shank., el: Εδώ η διάτμηση υπολογίζεται με τη διάμετρο του κορμού.}
  allowable_bearing:
    like: rivets/lap-check.allowable_bearing
  bearing_thickness:
    like: rivets/butt-check.bearing_thickness
    symbol: s_min
  bearing_capacity:
    symbol: Q_L
    unit: kp
    formula: joints.bearing_capacity(shank, bearing_thickness, allowable_bearing)
    ask: {en: the load that one rivet may carry in bearing, el: το φορτίο που μπορεί να φέρει ένας ήλος σε σύνθλιψη}
    explain: {en: Its projected area times the bearing limit., el: Η προβολή του επί το όριο σύνθλιψης.}
    mistakes:
      with-planes:
        formula: planes * joints.bearing_capacity(shank, bearing_thickness, allowable_bearing)
        say: {en: Shear planes play no part in bearing., el: Ο αριθμός των τομών δεν παίζει ρόλο στη σύνθλιψη.}
  governs:
    formula: '"shear" if shear_capacity <= bearing_capacity else "bearing"'
    options:
      shear: {en: shear, el: διάτμηση, also: [ψαλιδισμός, ψαλιδισμό]}
      bearing: {en: bearing, el: σύνθλιψη, also: [crushing, σύνθλιψη άντυγας]}
    ask: {en: which of the two governs, el: ποια από τις δύο καταπονήσεις είναι καθοριστική}
    explain: {en: The one that allows the smaller load., el: Εκείνη που επιτρέπει το μικρότερο φορτίο.}
  count:
    symbol: z
    formula: ceil(force / min(shear_capacity, bearing_capacity))
    ask: {en: the least number of rivets on each side of the joint, el: τον ελάχιστο αριθμό ήλων σε κάθε πλευρά του αρμού}
    explain:
      en: Divide the load by the smaller capacity, and round up.
      el: Διαιρούμε το φορτίο με τη μικρότερη αντοχή του ενός ήλου και στρογγυλοποιούμε προς τα πάνω.
    mistakes:
      rounded-down:
        formula: floor(force / min(shear_capacity, bearing_capacity))
        say: {en: A number of rivets is always rounded up., el: Ο αριθμός των ήλων στρογγυλοποιείται πάντα προς τα πάνω.}
      larger-capacity:
        formula: ceil(force / max(shear_capacity, bearing_capacity))
        small: yes
        say: {en: The smaller of the two capacities governs., el: Καθοριστική είναι η μικρότερη από τις δύο αντοχές.}
      both-sides:
        formula: 2 * ceil(force / min(shear_capacity, bearing_capacity))
        say: {en: This counts the rivets of both sides., el: Αυτός είναι ο αριθμός των ήλων και των δύο πλευρών μαζί.}

require:
  - 2 <= count <= 12

figure: riveted_joint(shank=shank, count=count, covers=covers, thickness=thickness, cover=cover, force=force)

text:
  en: >
    Two plates of thickness {{ thickness }} meet in a butt joint with
    {% if covers == 2 %}two cover plates, each{% else %}one cover plate,{% endif %} {{ cover }} thick, and carry {{ force }}.
    The rivets have a shank diameter {{ shank }} and an allowable tensile stress {{ rivet_allowable }}.
    Take {{ allowable_shear.formula }} and {{ allowable_bearing.formula }}, and compute shear and bearing on the shank's diameter. Find:
  el: >
    Δύο ελάσματα πάχους {{ thickness }} ενώνονται μετωπικά με
    {% if covers == 2 %}δύο αρμοκαλύπτρες πάχους {{ cover }} η καθεμία{% else %}μία αρμοκαλύπτρα πάχους {{ cover }}{% endif %}
    και φέρουν φορτίο {{ force }}. Οι ήλοι έχουν διάμετρο κορμού {{ shank }} και επιτρεπόμενη τάση εφελκυσμού {{ rivet_allowable }}.
    Πάρτε {{ allowable_shear.formula }} και {{ allowable_bearing.formula }} και υπολογίστε τη διάτμηση και τη σύνθλιψη με τη
    διάμετρο του κορμού. Να βρείτε:
