title: {en: Section and centrifugal force of a V-belt, el: Διατομή και φυγόκεντρη δύναμη τραπεζοειδούς ιμάντα}
level: 1

given:
  profile: {one_of: vbelt_profiles.profile}
  width: {symbol: b, unit: mm, formula: "lookup(vbelt_profiles.width, profile=profile)"}
  height: {symbol: h, unit: mm, formula: "lookup(vbelt_profiles.height, profile=profile)"}
  groove_angle: {symbol: γ, unit: deg, value: 38}
  density: {symbol: ρ, unit: kg/dm^3, one_of: [1.1, 1.15, 1.2, 1.25, 1.3]}
  small:
    symbol: d_1
    unit: mm
    one_of: vbelt_pulleys.diameter
    between: ["lookup(vbelt_profiles.least_pulley, profile=profile)", "2.3 * lookup(vbelt_profiles.least_pulley, profile=profile)"]
  speed: {symbol: n_1, unit: rpm, one_of: [700, 720, 750, 900, 950, 960, 1000, 1200, 1400, 1450, 1500, 2850, 2900]}

steps:
  bottom_width:
    symbol: b_u
    unit: mm
    formula: belts.bottom_width(width, height, groove_angle)
    ask: {en: the narrow side of the section, el: τη μικρή βάση της διατομής}
    explain: {en: Each flank leans by half the angle between them., el: Κάθε πλευρά έχει κλίση ίση με το μισό της μεταξύ τους γωνίας.}
    mistakes:
      one-flank:
        formula: belts.bottom_width(width, height / 2, groove_angle)
        say: {en: Both flanks lean inwards., el: Κλίση προς τα μέσα έχουν και οι δύο πλευρές.}
      angle-for-tangent:
        formula: width - height * radians(groove_angle)
        say: {en: The angle in radians stands in place of its tangent., el: Χρησιμοποιήθηκε η γωνία σε ακτίνια αντί για την εφαπτομένη της.}
  area:
    symbol: A
    unit: mm^2
    formula: belts.section_area(width, bottom_width, height)
    ask: {en: the area of the belt's section, el: το εμβαδόν της διατομής του ιμάντα}
    explain: {en: The section is a trapezium., el: Η διατομή είναι τραπέζιο.}
    mistakes:
      rectangle:
        formula: width * height
        say: {en: "The section is a trapezium, not a rectangle.", el: "Η διατομή είναι τραπέζιο, όχι ορθογώνιο."}
  mass:
    symbol: w
    unit: kg/m
    formula: belts.mass(area, density)
    ask: {en: the mass of a metre of belt, el: τη μάζα του ιμάντα ανά μέτρο}
    explain: {en: A metre of 1000 mm² section is one dm³., el: Ένα μέτρο με διατομή 1000 mm² έχει όγκο ένα dm³.}
  belt_speed:
    symbol: {en: v, el: υ}
    unit: m/s
    formula: drives.rim_speed(small, speed)
    ask: {en: the belt speed, el: την ταχύτητα του ιμάντα}
    explain: {en: The belt moves with the pulley's rim., el: Ο ιμάντας έχει την περιφερειακή ταχύτητα της τροχαλίας.}
  centrifugal_force:
    like: belts/forces.centrifugal_force
    ask: {en: the centrifugal force in each strand, el: τη φυγόκεντρη δύναμη σε κάθε κλάδο}

require:
  - 5 [m/s] <= belt_speed <= 30 [m/s]

figure: belt_section(kind="v", width=width, height=height, angle=groove_angle, bottom_width=bottom_width)

text:
  en: >
    The section of a V-belt of profile {{ profile }} is a trapezium with the wide side {{ width }}, the height {{ height }} and the angle
    {{ groove_angle }} between its flanks. Its density is {{ density }}. It runs on a pulley of diameter {{ small }} that turns at {{ speed }}. Find:
  el: >
    Η διατομή ενός τραπεζοειδούς ιμάντα {{ profile }} είναι τραπέζιο με μεγάλη βάση {{ width }}, ύψος {{ height }} και γωνία
    {{ groove_angle }} ανάμεσα στις πλευρές του. Η πυκνότητά του είναι {{ density }}. Κινείται σε τροχαλία διαμέτρου {{ small }}
    που στρέφεται με {{ speed }}. Να βρείτε:
