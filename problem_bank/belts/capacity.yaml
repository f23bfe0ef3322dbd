title: {en: The power that a set of V-belts can carry, el: Μέγιστη ισχύς ομάδας τραπεζοειδών ιμάντων}
level: 2

given:
  profile: {one_of: [SPA, SPB]}
  length:
    symbol: L_w
    unit: mm
    one_of: column(vbelt_length_factors.length, profile=profile)
    between: ["1250 [mm]", "3550 [mm]"]
  count: {symbol: z, range: [2, 6], step: 1}
  wrap_angle: {symbol: β, unit: deg, range: [125, 172], step: 1}
  rated_power: {symbol: P_N, unit: kW, range: ['2.5 [kW] if profile == "SPA" else 5 [kW]', '9 [kW] if profile == "SPA" else 14 [kW]'], step: 0.1}
  service_factor: {symbol: C, one_of: [1.1, 1.2, 1.3, 1.4, 1.5]}
  power:
    symbol: P
    unit: kW
    range: [0.65 * count * rated_power / service_factor, 1.1 * count * rated_power / service_factor]
    step: 0.5

steps:
  wrap_factor:
    like: belts/number.wrap_factor
    ask: {en: the wrap factor, el: τον συντελεστή περιέλιξης}
  length_factor:
    like: belts/number.length_factor
    ask: {en: the length factor, el: τον συντελεστή μήκους}
  capacity:
    symbol: P_max
    unit: kW
    formula: belts.capacity(count, rated_power, wrap_factor, length_factor, service_factor)
    ask: {en: the largest motor power that the belts allow, el: τη μέγιστη ισχύ κινητήρα που επιτρέπουν οι ιμάντες}
    explain:
      en: What all the belts carry in this drive, over the service factor.
      el: Η ισχύς που μεταφέρουν όλοι οι ιμάντες σε αυτή τη διάταξη, διά τον συντελεστή φόρτισης.
    mistakes:
      no-service-factor:
        formula: belts.capacity(count, rated_power, wrap_factor, length_factor, 1)
        say: {en: The service factor is missing., el: Λείπει ο συντελεστής φόρτισης.}
      multiplied:
        formula: belts.capacity(count, rated_power, wrap_factor, length_factor, 1 / service_factor)
        say: {en: The service factor lowers the power that is allowed., el: Ο συντελεστής φόρτισης μειώνει την επιτρεπόμενη ισχύ.}
      one-belt:
        formula: belts.capacity(1, rated_power, wrap_factor, length_factor, service_factor)
        say: {en: This is the power for one belt., el: Αυτή είναι η ισχύς για έναν ιμάντα.}
  holds:
    formula: power <= capacity
    ask: {en: whether the belts are adequate for the new motor, el: αν οι ιμάντες επαρκούν για τον νέο κινητήρα}
    explain: {en: Compare with the motor's power., el: Συγκρίνουμε με την ισχύ του κινητήρα.}

figure: belt_drive(power=power, wrap_angle=wrap_angle, kind="v")
tables: [vbelt_wrap_factors, vbelt_length_factors]

text:
  en: >
    A machine is driven by {{ count }} narrow V-belts of profile {{ profile }} and datum length {{ length }}. They wrap the small pulley
    by {{ wrap_angle }}. The catalogue rates one belt at {{ rated_power }}, before the corrections for wrap and length, and the
    service factor is {{ service_factor }}. A new motor of the same speed and of power {{ power }} is to be fitted. Find:
  el: >
    Μια μηχανή κινείται με {{ count }} μικροτραπεζοειδείς ιμάντες διατομής {{ profile }} και μήκους ενέργειας {{ length }}. Η γωνία
    περιέλιξης στη μικρή τροχαλία είναι {{ wrap_angle }}. Ο κατάλογος δίνει ειδική ισχύ {{ rated_power }} ανά ιμάντα, πριν από τις
    διορθώσεις για την περιέλιξη και το μήκος, και ο συντελεστής φόρτισης είναι {{ service_factor }}. Πρόκειται να τοποθετηθεί νέος
    κινητήρας με τις ίδιες στροφές και ισχύ {{ power }}. Να βρείτε:
