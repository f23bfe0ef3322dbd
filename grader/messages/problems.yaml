retired:
  en: "{name} is retired. Exams that name it still work; 'grader list' shows the problems on offer."
  el: "Το θέμα {name} έχει αποσυρθεί. Οι εξετάσεις που το περιέχουν λειτουργούν κανονικά· το «grader list» δείχνει τα διαθέσιμα θέματα."
  page_en: "{name} is retired. Exams that name it still work; the problem bank shows the problems on offer."
  page_el: Το θέμα {name} έχει αποσυρθεί. Οι εξετάσεις που το περιέχουν λειτουργούν κανονικά· η τράπεζα θεμάτων δείχνει τα διαθέσιμα θέματα.
retired_for:
  en: "{name} is retired. Exams that name it still work; for new work, use {successor}."
  el: "Το θέμα {name} έχει αποσυρθεί. Οι εξετάσεις που το περιέχουν λειτουργούν κανονικά· στο εξής χρησιμοποιήστε το {successor}."
unknown_problem:
  en: "There is no problem '{name}'. {remedy} 'grader list' shows the bank."
  el: "Δεν υπάρχει θέμα «{name}». {remedy} Η εντολή «grader list» δείχνει την τράπεζα θεμάτων."
  page_en: There is no problem '{name}'. {remedy}
  page_el: Δεν υπάρχει θέμα «{name}». {remedy}
unknown_topic:
  en: "There is no topic '{name}'. {remedy}"
  el: "Δεν υπάρχει ενότητα «{name}». {remedy}"
unknown_step:
  en: "That problem has no step '{name}'. {remedy}"
  el: "Το θέμα αυτό δεν έχει βήμα «{name}». {remedy}"
unknown_unit:
  en: "'{name}' is not a known unit. {remedy}"
  el: "Η μονάδα «{name}» δεν είναι γνωστή. {remedy}"
known_units:
  en: "Join these with *, /, ^ and brackets, as in W/(m^2*K): {names}."
  el: "Συνδυάστε τις παρακάτω με *, /, ^ και παρενθέσεις, όπως W/(m^2*K): {names}."
unknown_drawing:
  en: "There is no drawing '{name}'. {remedy}"
  el: "Δεν υπάρχει σχήμα «{name}». {remedy}"
circular_files:
  en: "'{name}' leads back to this file, or through too many others. Remove one of the links."
  el: "Το «{name}» οδηγεί πίσω σε αυτό το αρχείο ή περνά από πάρα πολλά άλλα. Αφαιρέστε μία από τις αναφορές."
needs_itself:
  en: "'{name}' stands in its own formula. To find it from an equation, replace 'formula' with two fields, such as 'solve: {name}^3 - 2 * {name} = 5' and 'between: [1, 10]'."
  el: "Το «{name}» εμφανίζεται στον ίδιο του τον τύπο. Για να βρεθεί από εξίσωση, αντικαταστήστε το «formula» με δύο πεδία, π.χ. «solve: {name}^3 - 2 * {name} = 5» και «between: [1, 10]»."
  page_en: "'{name}' stands in its own formula. Write the formula with givens and earlier steps only."
  page_el: Το «{name}» εμφανίζεται στον ίδιο του τον τύπο. Γράψτε τον τύπο μόνο με δεδομένα και προηγούμενα βήματα.
no_equation:
  en: "'solve' needs an equation with one = sign, whose unknown is the step's own name, as in '{name}^3 - 2 * {name} = 5'."
  el: "Το «solve» χρειάζεται εξίσωση με ένα =, με άγνωστο το όνομα του ίδιου του βήματος, π.χ. «{name}^3 - 2 * {name} = 5»."
needs_between:
  en: "Say where the root lies, in the step's unit: add a field such as 'between: [1, 60]'."
  el: "Δηλώστε πού βρίσκεται η ρίζα, στη μονάδα του βήματος: προσθέστε ένα πεδίο όπως «between: [1, 60]»."
which_logarithm:
  en: "Say which logarithm the equation takes: write log10(...) or ln(...) in place of log(...)."
  el: "Δηλώστε ποιον λογάριθμο έχει η εξίσωση: γράψτε log10(...) ή ln(...) στη θέση του log(...)."
formula_or_solve:
  en: "Write either 'formula' or 'solve', not both."
  el: "Γράψτε είτε «formula» είτε «solve», όχι και τα δύο."
empty_list: {en: "its list is empty", el: "η λίστα του είναι κενή"}
empty_range: {en: "its range is empty", el: "το διάστημά του είναι κενό"}
circular:
  en: "These need each other in a circle: {names}. One of them must be a given."
  el: "Τα παρακάτω εξαρτώνται κυκλικά μεταξύ τους: {names}. Ένα από αυτά πρέπει να γίνει δεδομένο."
outside_folder:
  en: "'{name}' lies outside the problem's folder. Copy the file into that folder."
  el: "Το «{name}» βρίσκεται έξω από τον φάκελο του θέματος. Αντιγράψτε το αρχείο μέσα σε αυτόν."
no_file:
  en: "There is no file '{name}' beside the problem. {remedy}"
  el: "Δεν υπάρχει αρχείο «{name}» δίπλα στο θέμα. {remedy}"
image_too_large:
  en: "The image is larger than {limit} MB. Save it smaller."
  el: "Η εικόνα ξεπερνά τα {limit} MB. Αποθηκεύστε την σε μικρότερο μέγεθος."
bad_image:
  en: "The image must be a whole PNG or JPEG of at most 40 megapixels, or an SVG with a size and no scripts or links to other files. Save it again as PNG."
  el: "Η εικόνα πρέπει να είναι πλήρες PNG ή JPEG έως 40 megapixel, ή SVG με διαστάσεις και χωρίς κώδικα ή συνδέσμους σε άλλα αρχεία. Αποθηκεύστε την ξανά ως PNG."
label_outside:
  en: "'{field}' is {found}, which is no position on the image. Write a percentage from 0 to 100: x from the left edge, y from the top. 'grader show FILE --grid' draws a grid to read them from."
  el: "Το «{field}» είναι {found}, που δεν είναι θέση πάνω στην εικόνα. Γράψτε ποσοστό από 0 έως 100: το x από την αριστερή άκρη, το y από την επάνω. Η εντολή «grader show ΑΡΧΕΙΟ --grid» σχεδιάζει πλέγμα για να τα διαβάσετε."
  page_en: "{found} is no position on the image. Write a percentage from 0 to 100: x from the left edge, y from the top. 'Grid for labels' helps to read them."
  page_el: "Το {found} δεν είναι θέση πάνω στην εικόνα. Γράψτε ποσοστό από 0 έως 100: το x από την αριστερή άκρη, το y από την επάνω. Το «Πλέγμα για ετικέτες» βοηθά να τα διαβάσετε."
labels_overlap:
  en: "{place}: The labels at ({first}) and ({second}) cover each other, so a value may be hidden. Move one, or give the image a greater 'width'."
  el: "{place}: Οι ετικέτες στις θέσεις ({first}) και ({second}) επικαλύπτονται, οπότε μια τιμή μπορεί να κρυφτεί. Μετακινήστε τη μία ή δώστε στην εικόνα μεγαλύτερο «width»."
  page_en: "{place}: The labels at ({first}) and ({second}) cover each other, so a value may be hidden. Move one, or make the image wider."
  page_el: "{place}: Οι ετικέτες στις θέσεις ({first}) και ({second}) επικαλύπτονται, οπότε μια τιμή μπορεί να κρυφτεί. Μετακινήστε τη μία ή δώστε στην εικόνα μεγαλύτερο πλάτος."
too_many_labels:
  en: "An image takes at most {limit} labels. Move some values into the text."
  el: "Μια εικόνα δέχεται έως {limit} ετικέτες. Μεταφέρετε μερικές τιμές στην εκφώνηση."
no_own_image:
  en: "{problem} has no image of your own to draw a grid on. Add one under 'figure', or leave out --grid."
  el: "Το θέμα {problem} δεν έχει δική σας εικόνα για να σχεδιαστεί το πλέγμα. Προσθέστε μία στο «figure» ή παραλείψτε το --grid."
  page_en: "{problem} has no image of your own to draw a grid on."
  page_el: Το θέμα {problem} δεν έχει δική σας εικόνα για να σχεδιαστεί το πλέγμα.
text_too_long:
  en: "'{field}' has more than {limit} characters. Shorten it."
  el: "Το «{field}» έχει περισσότερους από {limit} χαρακτήρες. Συντομεύστε το."
too_many_steps:
  en: "A problem may have at most {limit} givens and steps. Split it."
  el: "Ένα θέμα μπορεί να έχει έως {limit} δεδομένα και βήματα. Χωρίστε το."
too_many_answers:
  en: "A problem may ask at most {limit} answers. Split it."
  el: "Ένα θέμα μπορεί να ζητά έως {limit} απαντήσεις. Χωρίστε το."
bad_name:
  en: "'{field}' cannot be a name. Use letters, digits and _, start with a letter, and avoid the words of formulas such as if, lambda, pi and row."
  el: "Το «{field}» δεν μπορεί να είναι όνομα. Χρησιμοποιήστε γράμματα, ψηφία και _, αρχίστε με γράμμα και αποφύγετε λέξεις των τύπων, όπως if, lambda, pi και row."
one_source:
  en: "The given '{field}' needs exactly one of: range, one_of, value, formula."
  el: "Το δεδομένο «{field}» χρειάζεται ακριβώς ένα από τα: range, one_of, value, formula."
  page_en: The given '{field}' needs either a range, a list of values, one value or a formula.
  page_el: Το δεδομένο «{field}» χρειάζεται είτε εύρος είτε λίστα τιμών είτε μία τιμή είτε τύπο.
goes_with:
  en: "'{field}' has a meaning only beside {others}. Remove it."
  el: "Το «{field}» έχει νόημα μόνο μαζί με {others}. Αφαιρέστε το."
needs_list:
  en: "'{field}' needs values, such as [12, 16, 20], or a table's column; 'between' needs numbers."
  el: "Το «{field}» χρειάζεται τιμές, όπως [12, 16, 20], ή στήλη πίνακα· το «between» θέλει αριθμούς."
two_bounds:
  en: "'{field}' needs two bounds, the lower first, with a point as the decimal mark: [0.5, 40]."
  el: "Το «{field}» χρειάζεται δύο όρια, πρώτα το μικρότερο, με τελεία για υποδιαστολή: [0.5, 40]."
  page_en: A range needs two bounds, the lower first.
  page_el: Ένα εύρος χρειάζεται δύο όρια, πρώτα το μικρότερο.
step_is_list:
  en: "A step must give one value, not a list."
  el: "Ένα βήμα πρέπει να δίνει μία τιμή, όχι λίστα."
mistake_looks_ahead:
  en: "The mistake '{field}' uses '{name}', which is not computed before its step. Write it with givens and earlier steps."
  el: "Το λάθος «{field}» χρησιμοποιεί το «{name}», που δεν υπολογίζεται πριν από το βήμα του. Γράψτε το με δεδομένα και προηγούμενα βήματα."
not_askable:
  en: "'{name}' is not a step with an 'ask' text. {remedy}"
  el: "Το «{name}» δεν είναι βήμα με κείμενο «ask». {remedy}"
  page_en: "'{name}' is not a step that can be asked. {remedy}"
  page_el: Το «{name}» δεν είναι βήμα που μπορεί να ζητηθεί. {remedy}
nothing_asked:
  en: "The problem asks nothing. Give at least one step an 'ask' text."
  el: "Το θέμα δεν ζητά τίποτα. Δώστε κείμενο «ask» σε ένα τουλάχιστον βήμα."
  page_en: The problem asks nothing. Ask for at least one step.
  page_el: Το θέμα δεν ζητά τίποτα. Ζητήστε ένα τουλάχιστον βήμα.
not_an_option:
  en: "'{name}' came out as '{value}', which is not among its options. {remedy}"
  el: "Το «{name}» πήρε την τιμή «{value}», που δεν ανήκει στις επιλογές του. {remedy}"
converts_twice:
  en: "{place}: the key of '{name}' is probably wrong. Units convert by themselves, so the factor {constant} converts them a second time. Take it out, or add 'empirical: {units}' to compute on bare numbers as a textbook does. If it is no conversion, add 'constants_meant: yes'."
  el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι μονάδες μετατρέπονται αυτόματα, οπότε ο συντελεστής {constant} τις μετατρέπει δεύτερη φορά. Αφαιρέστε τον ή προσθέστε «empirical: {units}» για πράξεις με καθαρούς αριθμούς, όπως στο βιβλίο. Αν δεν είναι μετατροπή, προσθέστε «constants_meant: yes»."
  page_en: "{place}: the key of '{name}' is probably wrong. Units convert by themselves, so the factor {constant} converts them a second time. Take it out, or tick 'Empirical formula'. If it is no conversion, tick 'No constant in the formula converts units'."
  page_el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι μονάδες μετατρέπονται αυτόματα, οπότε ο συντελεστής {constant} τις μετατρέπει δεύτερη φορά. Αφαιρέστε τον ή επιλέξτε «Εμπειρικός τύπος». Αν δεν είναι μετατροπή, επιλέξτε «Καμία σταθερά του τύπου δεν μετατρέπει μονάδες»."
empirical_radians:
  en: "{place}: the key of '{name}' is probably wrong. Under 'empirical', sin, cos and tan take degrees, so take π/180 out of the angle. If it is no conversion, add 'constants_meant: yes'."
  el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Με το «empirical» τα sin, cos και tan δέχονται μοίρες, οπότε αφαιρέστε το π/180 από τη γωνία. Αν δεν είναι μετατροπή, προσθέστε «constants_meant: yes»."
  page_en: "{place}: the key of '{name}' is probably wrong. In a formula on bare numbers, sin, cos and tan take degrees, so take π/180 out of the angle, unless it is no conversion."
  page_el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Σε τύπο με καθαρούς αριθμούς τα sin, cos και tan δέχονται μοίρες, οπότε αφαιρέστε το π/180 από τη γωνία, εκτός αν δεν είναι μετατροπή."
converts_torque:
  en: "{place}: the key of '{name}' is probably wrong. Units convert by themselves, and the factor {constant} converts them a second time. Write torque as 'power / (2 * pi * speed)', or add 'empirical: {units}' to compute on bare numbers as a textbook does. If it is no conversion, add 'constants_meant: yes'."
  el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι μονάδες μετατρέπονται αυτόματα, και ο συντελεστής {constant} τις μετατρέπει δεύτερη φορά. Γράψτε τη ροπή ως «power / (2 * pi * speed)» ή προσθέστε «empirical: {units}» για πράξεις με καθαρούς αριθμούς, όπως στο βιβλίο. Αν δεν είναι μετατροπή, προσθέστε «constants_meant: yes»."
  page_en: "{place}: the key of '{name}' is probably wrong. Units convert by themselves, and the factor {constant} converts them a second time. Write torque as P/(2·π·n), or tick 'Empirical formula'. If it is no conversion, tick 'No constant in the formula converts units'."
  page_el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι μονάδες μετατρέπονται αυτόματα, και ο συντελεστής {constant} τις μετατρέπει δεύτερη φορά. Γράψτε τη ροπή ως P/(2·π·n) ή επιλέξτε «Εμπειρικός τύπος». Αν δεν είναι μετατροπή, επιλέξτε «Καμία σταθερά του τύπου δεν μετατρέπει μονάδες»."
no_turn:
  en: "{place}: the key of '{name}' is probably wrong. A speed in rpm counts whole turns, so torque is 'power / (2 * pi * speed)' and power is '2 * pi * speed * torque'. If the formula is meant as it is, add 'constants_meant: yes'."
  el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι στροφές σε rpm μετρούν ολόκληρες περιστροφές, οπότε η ροπή είναι «power / (2 * pi * speed)» και η ισχύς «2 * pi * speed * torque». Αν ο τύπος είναι σωστός όπως είναι, προσθέστε «constants_meant: yes»."
  page_en: "{place}: the key of '{name}' is probably wrong. A speed in rpm counts whole turns, so torque is P/(2·π·n) and power is 2·π·n·M. If the formula is meant as it is, tick 'No constant in the formula converts units'."
  page_el: "{place}: η λύση του «{name}» είναι μάλλον λανθασμένη. Οι στροφές σε rpm μετρούν ολόκληρες περιστροφές, οπότε η ροπή είναι P/(2·π·n) και η ισχύς 2·π·n·M. Αν ο τύπος είναι σωστός όπως είναι, επιλέξτε «Καμία σταθερά του τύπου δεν μετατρέπει μονάδες»."
unit_changed:
  en: "{place}: '{name}' keeps the numbers that it had in {former}, but now in {unit}, so its size has changed. To keep the size, write 'convert_to: {unit}' in place of 'unit'. To change it, give the new range or values too."
  el: "{place}: το «{name}» κρατά τους αριθμούς που είχε σε {former}, αλλά τώρα σε {unit}, οπότε το μέγεθός του άλλαξε. Για να μείνει το ίδιο, γράψτε «convert_to: {unit}» αντί για «unit». Για να αλλάξει, δώστε και το νέο εύρος ή τις νέες τιμές."
  page_en: "{place}: '{name}' keeps the numbers that it had in {former}, but now in {unit}, so its size has changed. If that is not meant, give its range or values in {unit}."
  page_el: "{place}: το «{name}» κρατά τους αριθμούς που είχε σε {former}, αλλά τώρα σε {unit}, οπότε το μέγεθός του άλλαξε. Αν αυτό δεν είναι σκόπιμο, δώστε το εύρος ή τις τιμές του σε {unit}."
read_as_book:
  en: "{place}: '{formula}' is computed as a textbook means it. Its factor {constant} converts the units{units}, so they are not converted a second time. If the factor is no conversion, add 'constants_meant: yes'."
  el: "{place}: ο τύπος «{formula}» υπολογίζεται όπως τον εννοεί το βιβλίο. Ο συντελεστής {constant} μετατρέπει τις μονάδες{units}, οπότε δεν μετατρέπονται δεύτερη φορά. Αν ο συντελεστής δεν είναι μετατροπή, προσθέστε «constants_meant: yes»."
  page_en: "{place}: '{formula}' is computed as a textbook means it. Its factor {constant} converts the units{units}, so they are not converted a second time. If the factor is no conversion, tick 'No constant in the formula converts units'."
  page_el: "{place}: ο τύπος «{formula}» υπολογίζεται όπως τον εννοεί το βιβλίο. Ο συντελεστής {constant} μετατρέπει τις μονάδες{units}, οπότε δεν μετατρέπονται δεύτερη φορά. Αν ο συντελεστής δεν είναι μετατροπή, επιλέξτε «Καμία σταθερά του τύπου δεν μετατρέπει μονάδες»."
units_taken:
  en: " (it takes {units})"
  el: " (δέχεται {units})"
name_in_unit:
  en: "{name} in {unit}"
  el: "{name} σε {unit}"
kept_wrong_key:
  en: "{place}: the keys of '{name}' in {problem} are probably wrong, because an earlier release converted the units of '{formula}' wrongly. They stay as they are until you run 'grader regrade' with the exam file, which corrects them."
  el: "{place}: οι λύσεις του «{name}» στο {problem} είναι μάλλον λανθασμένες, επειδή μια παλαιότερη έκδοση μετέτρεψε λάθος τις μονάδες του τύπου «{formula}». Μένουν ως έχουν μέχρι να εκτελέσετε «grader regrade» με το αρχείο της εξέτασης, που τις διορθώνει."
  page_en: "{place}: the keys of '{name}' in {problem} are probably wrong, because an earlier release converted the units of '{formula}' wrongly. They stay as they are until you press 'Regrade', which corrects them."
  page_el: "{place}: οι λύσεις του «{name}» στο {problem} είναι μάλλον λανθασμένες, επειδή μια παλαιότερη έκδοση μετέτρεψε λάθος τις μονάδες του τύπου «{formula}». Μένουν ως έχουν μέχρι να πατήσετε «Αναβαθμολόγηση», που τις διορθώνει."
keys_corrected:
  en: "The keys of '{name}' in {problem} have changed: '{formula}' is now computed as a textbook means it."
  el: "Οι λύσεις του «{name}» στο {problem} άλλαξαν: ο τύπος «{formula}» υπολογίζεται πλέον όπως τον εννοεί το βιβλίο."
unclear_temperature:
  en: "{place}: the key of '{name}' may be wrong. '{formula}' mixes scales of temperature, and it is not clear which of its quantities are differences. Add 'difference: yes' to each difference and 'difference: no' to each temperature."
  el: "{place}: η λύση του «{name}» ίσως είναι λανθασμένη. Ο τύπος «{formula}» αναμειγνύει κλίμακες θερμοκρασίας και δεν είναι σαφές ποια μεγέθη του είναι διαφορές. Προσθέστε «difference: yes» σε κάθε διαφορά και «difference: no» σε κάθε θερμοκρασία."
  page_en: "{place}: the key of '{name}' may be wrong. '{formula}' mixes scales of temperature, and it is not clear which of its quantities are differences. Use one scale throughout, and check the key against your own solution."
  page_el: "{place}: η λύση του «{name}» ίσως είναι λανθασμένη. Ο τύπος «{formula}» αναμειγνύει κλίμακες θερμοκρασίας και δεν είναι σαφές ποια μεγέθη του είναι διαφορές. Χρησιμοποιήστε παντού μία κλίμακα και συγκρίνετε το αποτέλεσμα με τη δική σας λύση."
unclear_cell:
  en: "{place}: the cell '{cell}' is read with three decimals, but may mean thousands. Write thousands without a separator, or add a zero after the decimals."
  el: "{place}: το κελί «{cell}» διαβάζεται με τρία δεκαδικά, αλλά ίσως σημαίνει χιλιάδες. Γράψτε τις χιλιάδες χωρίς διαχωριστικό ή προσθέστε ένα μηδενικό μετά τα δεκαδικά."
bad_gaps:
  en: "Write each missing word in double brackets, as in 'A key sits in a [[keyway]]'. The text needs at least one such gap. None may be empty, left open, or inside $...$."
  el: "Γράψτε κάθε λέξη που λείπει σε διπλές αγκύλες, όπως «Η σφήνα μπαίνει στον [[σφηνόδρομο]]». Το κείμενο χρειάζεται τουλάχιστον ένα τέτοιο κενό. Κανένα δεν μπορεί να είναι άδειο, να μένει ανοιχτό ή να βρίσκεται μέσα σε $...$."
gaps_differ:
  en: "The number of gaps is {english} in the English text and {greek} in the Greek. Give both the same gaps, in the same order."
  el: "Το πλήθος των κενών είναι {english} στο αγγλικό κείμενο και {greek} στο ελληνικό. Δώστε και στα δύο τα ίδια κενά, με την ίδια σειρά."
gap_alternatives:
  en: "The gap [[{gap}]] has several words, but a word bank prints one for each gap. Keep one, or add 'word_bank: no' to have students write the word."
  el: "Το κενό [[{gap}]] έχει πολλές λέξεις, ενώ ο κατάλογος λέξεων τυπώνει μία για κάθε κενό. Κρατήστε μία, ή προσθέστε «word_bank: no» ώστε η λέξη να γράφεται από τους εξεταζομένους."
  page_en: The gap [[{gap}]] has several words, but a word bank prints one for each gap. Keep one, or do without the word bank and have students write the word.
  page_el: Το κενό [[{gap}]] έχει πολλές λέξεις, ενώ ο κατάλογος λέξεων τυπώνει μία για κάθε κενό. Κρατήστε μία, ή αφαιρέστε τον κατάλογο λέξεων, ώστε η λέξη να γράφεται από τους εξεταζομένους.
gap_not_words:
  en: "With 'word_bank: no' a gap holds only words, with | between the accepted ones, and [[{gap}]] has digits or signs. Use a word bank for numbers and formulas."
  el: "Με «word_bank: no» ένα κενό περιέχει μόνο λέξεις, με | ανάμεσα στις δεκτές, ενώ το [[{gap}]] έχει ψηφία ή σύμβολα. Για αριθμούς και τύπους χρησιμοποιήστε κατάλογο λέξεων."
  page_en: Without a word bank a gap holds only words, with | between the accepted ones, and [[{gap}]] has digits or signs. Use a word bank for numbers and formulas.
  page_el: Χωρίς κατάλογο λέξεων ένα κενό περιέχει μόνο λέξεις, με | ανάμεσα στις δεκτές, ενώ το [[{gap}]] έχει ψηφία ή σύμβολα. Για αριθμούς και τύπους χρησιμοποιήστε κατάλογο λέξεων.
too_many_gaps:
  en: "A question can have at most {limit} gaps. Divide it into two."
  el: "Μια ερώτηση μπορεί να έχει έως {limit} κενά. Χωρίστε την σε δύο."
bad_word_bank:
  en: "A word bank needs 2 to {limit} different words, for at most {limit} gaps: those in [[...]] and the spare ones in 'options'. Gaps that share a word must share it in both languages."
  el: "Ο κατάλογος χρειάζεται 2 έως {limit} διαφορετικές λέξεις, για έως {limit} κενά: όσες είναι σε [[...]] και όσες περισσεύουν, στο «options». Κενά με κοινή λέξη πρέπει να την έχουν κοινή και στις δύο γλώσσες."
  page_en: "A word bank needs 2 to {limit} different words, for at most {limit} gaps: those in [[...]] and the spare ones. Gaps that share a word must share it in both languages."
  page_el: "Ο κατάλογος χρειάζεται 2 έως {limit} διαφορετικές λέξεις, για έως {limit} κενά: όσες είναι σε [[...]] και όσες περισσεύουν. Κενά με κοινή λέξη πρέπει να την έχουν κοινή και στις δύο γλώσσες."
bad_rubric:
  en: "A rubric lists up to {limit} items, of which at least one has positive points."
  el: "Τα κριτήρια βαθμολόγησης είναι έως {limit}, και τουλάχιστον ένα πρέπει να έχει θετικές μονάδες."
bad_order:
  en: "List 3 to {limit} different items, in their right order."
  el: "Δώστε 3 έως {limit} διαφορετικά στοιχεία, στη σωστή τους σειρά."
bad_options:
  en: "A question needs 2 to {limit} different options: one or more, but not all, with 'right: yes' if it is single or multiple, and at least two pairs if matching."
  el: "Μια ερώτηση χρειάζεται 2 έως {limit} διαφορετικές επιλογές: μία ή περισσότερες, αλλά όχι όλες, με «right: yes» αν είναι single ή multiple, και δύο τουλάχιστον ζεύγη αν είναι matching."
  page_en: A question needs 2 to {limit} different options. One or more must be right, but not all. A matching question needs at least two pairs.
  page_el: Μια ερώτηση χρειάζεται 2 έως {limit} διαφορετικές επιλογές. Μία ή περισσότερες πρέπει να είναι σωστές, αλλά όχι όλες. Μια ερώτηση αντιστοίχισης χρειάζεται δύο τουλάχιστον ζεύγη.
options_changed:
  en: "{problem} no longer has the options that the students saw. Restore their number and order."
  el: "Η ερώτηση {problem} δεν έχει πια τις επιλογές που είδαν οι εξεταζόμενοι. Επαναφέρετε το πλήθος και τη σειρά τους."
bad_across:
  en: "A table needs columns; with 'across' it needs three or more, and 'across' names the last but one."
  el: "Ένας πίνακας χρειάζεται στήλες· με το «across» θέλει τρεις ή περισσότερες, και το «across» δηλώνει την προτελευταία."
text_syntax:
  en: "The text cannot be read ({detail}). Check that each {{{{ is closed and that each if has its endif."
  el: "Το κείμενο δεν διαβάζεται ({detail}). Ελέγξτε ότι κάθε {{{{ κλείνει και ότι κάθε if έχει το endif του."
text_not_allowed:
  en: "A text may hold names, such as {{{{ force }}}}, and if/else. For anything computed, add a given with a formula."
  el: "Ένα κείμενο μπορεί να περιέχει ονόματα, όπως {{{{ force }}}}, και if/else. Για ό,τι υπολογίζεται, προσθέστε δεδομένο με τύπο."
text_comparison:
  en: "The text compares a number with a word. Compare numbers with numbers, and options with their names in quotes."
  el: "Το κείμενο συγκρίνει αριθμό με λέξη. Συγκρίνετε αριθμούς με αριθμούς και επιλογές με τα ονόματά τους σε εισαγωγικά."
text_part:
  en: "'{name}' has no part '{part}'. {remedy}"
  el: "Το «{name}» δεν έχει μέρος «{part}». {remedy}"
text_gives_away:
  en: "This would show the step '{name}' on the sheet. To hand it to the student, list it under 'state'."
  el: "Έτσι το βήμα «{name}» θα εμφανιζόταν στο φύλλο. Για να το δώσετε στον εξεταζόμενο, γράψτε το στο «state»."
  page_en: This would show the step '{name}' on the sheet. Take it out of the text, or make it a given with a formula.
  page_el: Έτσι το βήμα «{name}» θα εμφανιζόταν στο φύλλο. Βγάλτε το από την εκφώνηση ή κάντε το δεδομένο με τύπο.
unknown_formulas:
  en: "The bank has no group of formulas '{name}'. {remedy}"
  el: "Η τράπεζα θεμάτων δεν έχει ομάδα τύπων «{name}». {remedy}"
solution_drawing:
  en: "{name} shows results. Move it to 'solution_figure'."
  el: "Το {name} δείχνει αποτελέσματα. Μεταφέρετέ το στο «solution_figure»."
  page_en: "{name} shows results. Use it only in the solution."
  page_el: Το {name} δείχνει αποτελέσματα. Χρησιμοποιήστε το μόνο στη λύση.
hopeless:
  en: "No usable variant came from {draws} draws. In {share} % of them {cause}"
  el: "Από {draws} κληρώσεις δεν προέκυψε κατάλληλη παραλλαγή. Στο {share} % από αυτές {cause}"
never_require:
  en: "the requirement '{name}' failed. Loosen it, or change the ranges of the givens."
  el: "δεν ίσχυε η απαίτηση «{name}». Χαλαρώστε την ή αλλάξτε τα όρια των δεδομένων."
never_no_value:
  en: "'{name}' could not be computed ({detail}). Change its formula or the ranges of the givens."
  el: "το «{name}» δεν μπόρεσε να υπολογιστεί ({detail}). Αλλάξτε τον τύπο του ή τα όρια των δεδομένων."
never_flip:
  en: "honest rounding could change '{name}'. Widen the ranges; or, if nothing may be rounded here, mark this step and those before it 'exact: yes'."
  el: "μια θεμιτή στρογγυλοποίηση θα άλλαζε το «{name}». Διευρύνετε τα όρια· ή, αν εδώ δεν επιτρέπεται στρογγυλοποίηση, βάλτε «exact: yes» σε αυτό το βήμα και στα προηγούμενα."
  page_en: honest rounding could change '{name}'. Widen the ranges; or, if nothing may be rounded here, tick 'The result is exact' in this step and those before it.
  page_el: μια θεμιτή στρογγυλοποίηση θα άλλαζε το «{name}». Διευρύνετε τα όρια· ή, αν εδώ δεν επιτρέπεται στρογγυλοποίηση, επιλέξτε «Το αποτέλεσμα είναι ακριβές» σε αυτό το βήμα και στα προηγούμενα.
never_wide:
  en: "honest rounding moved '{name}' by more than its cap. Change the ranges, or raise its 'cap'."
  el: "οι θεμιτές στρογγυλοποιήσεις μετέβαλλαν το «{name}» περισσότερο από το όριό του. Αλλάξτε τα όρια των δεδομένων ή αυξήστε το «cap» του."
  page_en: honest rounding moved '{name}' by more than its tolerance may allow. Change the ranges of the givens.
  page_el: οι θεμιτές στρογγυλοποιήσεις μετέβαλλαν το «{name}» περισσότερο από όσο επιτρέπει η ανοχή του. Αλλάξτε τα όρια των δεδομένων.
never_mistake:
  en: "the mistake '{name}' gave an accepted answer. Change the ranges, or mark it 'small: yes'."
  el: "το λάθος «{name}» έδινε αποδεκτή απάντηση. Αλλάξτε τα όρια ή σημειώστε το με «small: yes»."
  page_en: the mistake '{name}' gave an accepted answer. Change the ranges, or tick that it may be too small to show.
  page_el: το λάθος «{name}» έδινε αποδεκτή απάντηση. Αλλάξτε τα όρια ή δηλώστε ότι μπορεί να είναι τόσο μικρό που να μη φαίνεται.
given_missing:
  en: "{problem} now draws a given '{name}' that the students' sheets did not have. Give it a fixed 'value', or remove it."
  el: "Το θέμα {problem} κληρώνει τώρα το δεδομένο «{name}», που δεν υπήρχε στα φύλλα. Δώστε του σταθερή τιμή («value») ή αφαιρέστε το."
  page_en: "{problem} now draws a given '{name}' that the students' sheets did not have. Give it a fixed value, or remove it."
  page_el: Το θέμα {problem} κληρώνει τώρα το δεδομένο «{name}», που δεν υπήρχε στα φύλλα. Δώστε του σταθερή τιμή ή αφαιρέστε το.
cannot_compute:
  en: "With these values the step '{name}' of {problem} has no result. {detail}"
  el: "Με αυτές τις τιμές το βήμα «{name}» του θέματος {problem} δεν έχει αποτέλεσμα. {detail}"
undefined:
  en: "It divides by zero, takes the root of a negative number, or overflows. Check the values."
  el: "Προκύπτει διαίρεση με το μηδέν, ρίζα αρνητικού αριθμού ή υπερχείλιση. Ελέγξτε τις τιμές."
not_whole:
  en: "The problem takes '{name}' as a whole number, but you set it to a fraction."
  el: "Στο θέμα το «{name}» είναι ακέραιος, ενώ η τιμή που ορίσατε δεν είναι."
requirement_fails:
  en: "These values break the problem's requirement '{condition}'."
  el: "Οι τιμές αυτές παραβιάζουν την απαίτηση «{condition}» του θέματος."
setting_form:
  en: "Write --set as name=value, such as --set \"force=60 kN\", not '{text}'."
  el: "Γράψτε το --set ως όνομα=τιμή, π.χ. --set \"force=60 kN\", όχι «{text}»."
borrows_too_much:
  en: "With its tables, images and borrowed steps the problem passes {limit} MB. Use fewer or smaller ones."
  el: "Μαζί με τους πίνακες, τις εικόνες και τα δανεισμένα βήματά του, το θέμα ξεπερνά τα {limit} MB. Χρησιμοποιήστε λιγότερα ή μικρότερα."
table_too_large:
  en: "A problem's table may have at most {lines} lines and {characters} characters. Keep the rows that it needs."
  el: "Ο πίνακας ενός θέματος μπορεί να έχει έως {lines} γραμμές και {characters} χαρακτήρες. Κρατήστε όσες γραμμές χρειάζονται."
too_slow:
  en: "No variant was found in {seconds} s. Split the problem, or loosen its requirements."
  el: "Δεν βρέθηκε παραλλαγή σε {seconds} s. Χωρίστε το θέμα ή χαλαρώστε τις απαιτήσεις του."
value_in_heading:
  en: "A column's heading is the same on every sheet, so it cannot name a given. Put that in the table's title or note."
  el: "Η επικεφαλίδα στήλης είναι ίδια σε όλα τα φύλλα, οπότε δεν μπορεί να αναφέρει δεδομένο. Βάλτε το στον τίτλο ή στη σημείωση του πίνακα."
too_much_work:
  en: "A problem may have at most {requirements} requirements, and {parts} numbers, names and operations in all its steps. Split it."
  el: "Ένα θέμα μπορεί να έχει έως {requirements} απαιτήσεις και έως {parts} αριθμούς, ονόματα και πράξεις σε όλα τα βήματά του. Χωρίστε το."
