title: {en: Roughness depths, el: Βάθη τραχύτητας}
level: 1

given:
  allowed: {symbol: {en: "R_{z,allow}", el: "R_{z,επ}"}, unit: um, one_of: [4, 6.3, 10, 16, 25]}
  typical: {hidden: yes, unit: um, range: [0.75 * allowed, 1.25 * allowed], step: 0.1}
  z1: {symbol: z_1, unit: um, range: &scatter [0.7 * typical, 1.3 * typical], step: 0.1}
  z2: {symbol: z_2, unit: um, range: *scatter, step: 0.1}
  z3: {symbol: z_3, unit: um, range: *scatter, step: 0.1}
  z4: {symbol: z_4, unit: um, range: *scatter, step: 0.1}
  z5: {symbol: z_5, unit: um, range: *scatter, step: 0.1}

steps:
  mean_depth:
    symbol: R_z
    unit: um
    formula: roughness.mean_depth(z1, z2, z3, z4, z5)
    ask: {en: the mean roughness depth, el: το μέσο βάθος τραχύτητας}
    explain: {en: The mean of the five heights., el: Ο μέσος όρος των πέντε υψών.}
    mistakes:
      largest:
        formula: roughness.max_depth(z1, z2, z3, z4, z5)
        say: {en: That is $R_max$., el: Αυτό είναι το $R_max$.}
  max_depth:
    symbol: R_max
    unit: um
    exact: yes
    formula: roughness.max_depth(z1, z2, z3, z4, z5)
    ask: {en: the maximum roughness depth, el: το μέγιστο βάθος τραχύτητας}
    explain: {en: The largest of the five., el: Το μεγαλύτερο από τα πέντε.}
    mistakes:
      spread:
        formula: max(z1, z2, z3, z4, z5) - min(z1, z2, z3, z4, z5)
        say:
          en: Each height already runs from valley to peak, so nothing is subtracted.
          el: Κάθε ύψος μετριέται ήδη από την κοιλάδα ως την κορυφή, άρα δεν αφαιρείται τίποτα.
  adequate:
    formula: mean_depth <= allowed
    ask: {en: whether the finish is adequate, el: αν η ποιότητα της επιφάνειας επαρκεί}
    explain: {en: The limit applies to the mean depth., el: Το όριο αφορά το μέσο βάθος.}

figure: roughness_profile(depths=[z1, z2, z3, z4, z5])

text:
  en: >
    In five consecutive sampling lengths of a surface, the heights from the deepest valley to the highest peak are
    {{ z1 }}, {{ z2 }}, {{ z3 }}, {{ z4 }} and {{ z5 }}. The drawing allows a mean roughness depth of at most {{ allowed }}. Find:
  el: >
    Σε πέντε διαδοχικά μήκη μέτρησης μιας επιφάνειας, τα ύψη από τη βαθύτερη κοιλάδα ως την ψηλότερη κορυφή είναι
    {{ z1 }}, {{ z2 }}, {{ z3 }}, {{ z4 }} και {{ z5 }}. Το σχέδιο επιτρέπει μέσο βάθος τραχύτητας το πολύ {{ allowed }}. Να βρείτε:
