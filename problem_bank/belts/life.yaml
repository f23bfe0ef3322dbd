title: {en: Stress and life of a V-belt, el: Τάσεις και διάρκεια ζωής τραπεζοειδούς ιμάντα}
level: 3

given:
  profile: {one_of: [SPA, SPB], hidden: yes}
  width: {symbol: b, unit: mm, formula: "lookup(vbelt_profiles.width, profile=profile)"}
  height: {symbol: h, unit: mm, formula: "lookup(vbelt_profiles.height, profile=profile)"}
  groove_angle: {symbol: γ, unit: deg, value: 38}
  small:
    symbol: d_1
    unit: mm
    one_of: vbelt_pulleys.diameter
    between: ["lookup(vbelt_profiles.least_pulley, profile=profile)", "224 [mm]"]
  length:
    symbol: L_w
    unit: mm
    one_of: column(vbelt_length_factors.length, profile=profile)
    between: [10 * small, 20 * small]
  belt_speed: {symbol: {en: v, el: υ}, unit: m/s, range: [2, 8], step: 0.5}
  modulus: {symbol: E_b, unit: kp/mm^2, one_of: [4, 5, 6]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, range: [16, 20], step: 0.5}
  tight_force:
    symbol: T_1
    unit: N
    range: [0.42 * allowable * width * height, 0.7 * allowable * width * height]
    step: 10

steps:
  bottom_width: {like: belts/section.bottom_width, mistakes: {}}
  area:
    like: belts/section.area
    ask: {en: the area of the belt's section, el: το εμβαδόν της διατομής του ιμάντα}
  bending_stress:
    symbol: σ_b
    unit: N/mm^2
    formula: belts.bending_stress(modulus, height, small)
    ask: {en: the bending stress, el: την τάση κάμψης}
    explain: {en: The belt is bent most on the small pulley., el: Ο ιμάντας κάμπτεται περισσότερο στη μικρή τροχαλία.}
    mistakes:
      kiloponds:
        formula: belts.bending_stress(modulus, height, small) / 9.81
        say: {en: The modulus was left in kp/mm²., el: Το μέτρο ελαστικότητας έμεινε σε kp/mm².}
  stress:
    symbol: σ_max
    unit: N/mm^2
    formula: belts.largest_stress(tight_force, area, bending_stress)
    ask: {en: the largest stress, el: τη μέγιστη τάση}
    explain:
      en: Tension and bending add up where the tight strand meets the small pulley.
      el: Εφελκυσμός και κάμψη προστίθενται εκεί όπου ο έλκων κλάδος συναντά τη μικρή τροχαλία.
    mistakes:
      no-bending:
        formula: tight_force / area
        say: {en: The bending stress is missing., el: Λείπει η τάση κάμψης.}
  holds:
    formula: stress <= allowable
    ask: {en: whether the belt is adequate for the largest stress, el: αν ο ιμάντας επαρκεί για τη μέγιστη τάση}
    explain: {en: Compare with the allowable stress., el: Συγκρίνουμε με την επιτρεπόμενη τάση.}
  frequency:
    like: belts/layout.frequency
    ask: {en: the bending frequency, el: τη συχνότητα κάμψεων}
  life:
    symbol: L_h
    unit: h
    formula: belts.life(frequency, allowable, stress)
    cap: 15
    ask: {en: the life of the belt, el: τη διάρκεια ζωής του ιμάντα}
    explain:
      en: Keep four digits of the stress, for the eighth power magnifies every rounding.
      el: Κρατάμε τέσσερα ψηφία στην τάση, γιατί η όγδοη δύναμη μεγεθύνει κάθε στρογγυλοποίηση.
    mistakes:
      inverted:
        formula: belts.life(frequency, stress, allowable)
        say: {en: A higher stress shortens the life., el: Η μεγαλύτερη τάση μικραίνει τη διάρκεια ζωής.}

figure: belt_section(kind="v", width=width, height=height, angle=groove_angle)

text:
  en: |
    A V-belt of length {{ length }} runs on two pulleys at {{ belt_speed }}. The smaller pulley has the diameter {{ small }}. The belt's section is a
    trapezium with the wide side {{ width }}, the height {{ height }} and the angle {{ groove_angle }} between its flanks. Its modulus in
    bending is {{ modulus }} (1 kp = 9.81 N) and its allowable stress {{ allowable }}. The tight strand carries {{ tight_force }},
    the centrifugal force included.

    - Bending stress: {{ bending_stress.formula }}
    - Life in hours: $L_h = 10^7 * (σ_allow / σ_max)^8 / (3600 * f_B)$, where {{ frequency }} is the number of bends a second

    Find:
  el: |
    Τραπεζοειδής ιμάντας μήκους {{ length }} κινείται σε δύο τροχαλίες με ταχύτητα {{ belt_speed }}. Η μικρότερη τροχαλία έχει διάμετρο {{ small }}.
    Η διατομή του ιμάντα είναι τραπέζιο με μεγάλη βάση {{ width }}, ύψος {{ height }} και γωνία {{ groove_angle }} ανάμεσα στις πλευρές του.
    Το μέτρο ελαστικότητάς του σε κάμψη είναι {{ modulus }} (1 kp = 9,81 N) και η επιτρεπόμενη τάση {{ allowable }}. Ο έλκων κλάδος φέρει
    δύναμη {{ tight_force }}, μαζί με τη φυγόκεντρη.

    - Τάση κάμψης: {{ bending_stress.formula }}
    - Διάρκεια ζωής σε ώρες: $L_h = 10^7 * (σ_επ / σ_max)^8 / (3600 * f_B)$, όπου {{ frequency }} οι κάμψεις ανά δευτερόλεπτο

    Να βρείτε:
