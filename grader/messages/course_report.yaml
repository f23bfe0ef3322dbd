# Headings
title: {en: "Course grades", el: "Βαθμοί μαθήματος"}
exams: {en: "Exams", el: "Εξετάσεις"}
exam: {en: "Exam", el: "Εξέταση"}
part: {en: "Part", el: "Μέρος"}
state: {en: "How it counts", el: "Πώς μετρά"}
in_part: {en: "How {name} counts in {part}", el: "{name}: πώς μετρά στο μέρος «{part}»"}
weight_of: {en: "{part}: weight, %", el: "{part}: βαρύτητα, %"}
adds_at_most: {en: "{part}: adds at most", el: "{part}: προσθέτει έως"}
bonus: {en: "Bonus", el: "Μπόνους"}
total: {en: "Total before rounding", el: "Σύνολο πριν από τη στρογγυλοποίηση"}
sum: {en: "Calculation", el: "Υπολογισμός"}
why: {en: "Remarks", el: "Παρατηρήσεις"}
rules: {en: "Rules", el: "Κανόνες"}
scale: {en: "Scale", el: "Κλίμακα"}
warning: {en: "Warning", el: "Προειδοποίηση"}
digits: {en: "Decimals", el: "Δεκαδικά"}
digits_about:
  en: "Only the course grade is rounded. Other figures are cut short for showing, so none seems to reach a mark that it misses."
  el: "Στρογγυλοποιείται μόνο ο βαθμός του μαθήματος. Οι άλλοι αριθμοί εμφανίζονται με αποκοπή, ώστε κανένας να μη μοιάζει ότι φτάνει ένα όριο που δεν φτάνει."

# What became of an exam, and of a student
state_counted: {en: "Counts", el: "Μετρά"}
state_dropped: {en: "Dropped: not among the best", el: "Δεν μετρά: δεν είναι από τις καλύτερες"}
state_replaced: {en: "Replaced by the resit", el: "Αντικαταστάθηκε από την επαναληπτική"}
state_excused: {en: "Excused", el: "Απαλλαγή"}
state_not-sat: {en: "Not sat", el: "Χωρίς συμμετοχή"}
state_waiting: {en: "Waiting", el: "Σε εκκρεμότητα"}
state_not-held: {en: "Not held yet", el: "Δεν έχει γίνει ακόμη"}
counts_zero: {en: "{state}: counts 0", el: "{state}: μετρά 0"}
does_not_count: {en: "{state}: does not count", el: "{state}: δεν μετρά"}
resit_counted: {en: "Resit: counts", el: "Επαναληπτική: μετρά"}
resit_dropped: {en: "Resit: no better, so it does not count", el: "Επαναληπτική: δεν είναι καλύτερη, άρα δεν μετρά"}
verdict_waiting: {en: "Waiting", el: "Σε εκκρεμότητα"}
verdict_excused: {en: "Excused from everything", el: "Απαλλαγή από όλα"}
not_yet: {en: "Not passed yet", el: "Δεν έχει περάσει ακόμη"}
why_waiting: {en: "No grade until the marks are settled in: {names}.", el: "Δεν βγαίνει βαθμός ώσπου να οριστικοποιηθεί η βαθμολόγηση σε: {names}."}
why_absent: {en: "Took part in nothing.", el: "Δεν συμμετείχε σε καμία εξέταση."}
why_minimum: {en: "Has {grade} in '{part}', below its minimum of {minimum}.", el: "Έχει {grade} στο μέρος «{part}», κάτω από το ελάχιστο όριο {minimum}."}
why_capped: {en: "The grade is therefore limited to {grade}.", el: "Γι’ αυτό ο βαθμός περιορίζεται στο {grade}."}
why_provisional: {en: "Still to come, and 0 for now: {names}.", el: "Δεν έχουν γίνει και προς το παρόν μετρούν 0: {names}."}
why_below_pass: {en: "The grade is below the pass mark, {mark}.", el: "Ο βαθμός είναι κάτω από τη βάση, {mark}."}
why_no_bonus: {en: "The bonus of {bonus} counts only after a pass.", el: "Το μπόνους {bonus} μετρά μόνο με προβιβάσιμο βαθμό."}

# The course's rules
rule_weight: {en: "Weight {weight}.", el: "Συντελεστής βαρύτητας {weight}."}
rule_bonus: {en: "Adds up to {bonus} to the grade.", el: "Προσθέτει έως {bonus} στον βαθμό."}
rule_one: {en: "The grade of {names}.", el: "Μετρά ο βαθμός από: {names}."}
rule_mean: {en: "The mean of {names}.", el: "Μετρά ο μέσος όρος από: {names}."}
rule_best: {en: "The best {best} of {count} count: {names}.", el: "Μετρούν οι καλύτεροι βαθμοί, {best} από {count}: {names}."}
rule_minimum: {en: "A pass needs at least {minimum} here.", el: "Για επιτυχία χρειάζεται εδώ τουλάχιστον {minimum}."}
rule_resit: {en: "The resit, {name}, replaces it for those who sit it.", el: "Η επαναληπτική εξέταση ({name}) αντικαθιστά τον βαθμό όσων συμμετέχουν."}
rule_better: {en: "The resit, {name}, replaces it if it is better.", el: "Η επαναληπτική εξέταση ({name}) αντικαθιστά τον βαθμό αν είναι καλύτερη."}
rule_scale: {en: "Grades are out of {top}, and {mark} passes.", el: "Το άριστα είναι {top} και η βάση {mark}."}
rule_nearest: {en: "The total is rounded once, to the nearest {step}.", el: "Το σύνολο στρογγυλοποιείται μία φορά, στο πλησιέστερο {step}."}
rule_up: {en: "The total is rounded up once, in steps of {step}.", el: "Το σύνολο στρογγυλοποιείται μία φορά προς τα πάνω, με βήμα {step}."}
rule_down: {en: "The total is rounded down once, in steps of {step}.", el: "Το σύνολο στρογγυλοποιείται μία φορά προς τα κάτω, με βήμα {step}."}
rule_cap: {en: "A student who misses a minimum gets at most {cap}.", el: "Όποιος δεν φτάνει ένα ελάχιστο όριο παίρνει το πολύ {cap}."}
rule_bonus_after_pass: {en: "A bonus counts only for those who pass without it.", el: "Το μπόνους μετρά μόνο για όσους περνούν και χωρίς αυτό."}

# The report
report: {en: "Report on the course", el: "Αναφορά μαθήματος"}
report_provisional:
  en: "Still to come: {names}. This report judges only what has been held."
  el: "Δεν έχουν γίνει ακόμη: {names}. Η αναφορά αφορά μόνο ό,τι έχει ήδη γίνει."
took_part: {en: "took part and have a grade, of {count}", el: "συμμετείχαν και έχουν βαθμό, από {count}"}
on_course: {en: "at or above the pass mark so far", el: "φτάνουν τη βάση ως τώρα"}
waiting_count: {en: "waiting", el: "σε εκκρεμότητα"}
distribution_so_far: {en: "Distribution of the grades so far", el: "Κατανομή των βαθμών ως τώρα"}
looks_passed:
  en: "At or above the pass mark, but not passed, because they missed a minimum ({count}): {students}."
  el: "Έχουν βαθμό από τη βάση και πάνω, αλλά δεν περνούν, επειδή δεν έφτασαν ένα ελάχιστο όριο ({count}): {students}."
each_exam: {en: "Each exam", el: "Ανά εξέταση"}
each_exam_about:
  en: "The line runs from the lowest grade to the highest. The box holds the middle half of those who sat it, and the thick stroke is the median."
  el: "Η γραμμή πηγαίνει από τον χαμηλότερο βαθμό ως τον υψηλότερο. Το πλαίσιο περιέχει το μεσαίο 50 % όσων συμμετείχαν και η παχιά γραμμή είναι η διάμεσος."
spread: {en: "The middle half lies between {low} and {high}", el: "Το μεσαίο 50 % είναι από {low} έως {high}"}
exam_figures: {en: "Sat by {count}. Mean {mean}, median {median}.", el: "Συμμετοχές: {count}. Μέσος όρος {mean}, διάμεσος {median}."}
no_marks: {en: "Nobody has a settled grade yet", el: "Κανείς δεν έχει ακόμη οριστικό βαθμό"}
topics: {en: "Topics, the weakest first", el: "Ενότητες, με πρώτη την πιο αδύναμη"}
topics_about:
  en: "The share of a problem's points that was earned, on average over all the papers that had a problem of the topic. The dashed line is the pass mark."
  el: "Το ποσοστό των μονάδων ενός θέματος που συγκεντρώθηκαν, κατά μέσο όρο σε όλα τα γραπτά με θέμα της ενότητας. Η διακεκομμένη γραμμή είναι η βάση."
no_topic: {en: "Without a topic", el: "Χωρίς ενότητα"}
hardest: {en: "Hardest: {title}, {percent} %.", el: "Δυσκολότερο θέμα: {title}, {percent} %."}
few_papers: {en: "Too few papers to tell: {count}.", el: "Πολύ λίγα γραπτά για συμπέρασμα: {count}."}
behind: {en: "Falling behind", el: "Ποιοι μένουν πίσω"}
behind_about:
  en: "Those who have not passed and are below the pass mark so far, missed a minimum, missed two exams, or fell sharply in the latest exam of a part."
  el: "Όσοι δεν έχουν περάσει και είναι ως τώρα κάτω από τη βάση, δεν έφτασαν ένα ελάχιστο όριο, απουσίασαν από δύο εξετάσεις ή είχαν απότομη πτώση στην τελευταία εξέταση ενός μέρους."
behind_low: {en: "Has {grade} in what has been held; the pass mark is {mark}.", el: "Έχει {grade} σε ό,τι έχει γίνει, ενώ η βάση είναι {mark}."}
behind_missed: {en: "Did not sit: {names}.", el: "Δεν συμμετείχε σε: {names}."}
behind_fall: {en: "Fell to {grade} in {name}, from a mean of {before}.", el: "Ο βαθμός έπεσε στο {grade} ({name}), από μέσο όρο {before}."}
nobody_behind: {en: "Nobody who has taken part is falling behind.", el: "Κανείς από όσους συμμετέχουν δεν μένει πίσω."}
absent: {en: "Took part in nothing", el: "Δεν συμμετείχαν σε καμία εξέταση"}
waiting: {en: "No grade yet, until these exams are settled", el: "Χωρίς βαθμό, ώσπου να οριστικοποιηθούν οι εξετάσεις τους"}

# The files
written:
  en: "In {folder}: {workbook} shows how each grade arose, {table} is for the registry, and {report} has the plots."
  el: "Στον φάκελο {folder}: το {workbook} δείχνει πώς προέκυψε κάθε βαθμός, το {table} είναι για τη γραμματεία και το {report} έχει τα διαγράμματα."
folder_in_use:
  en: "This folder holds an exam, its results, or a table that the course reads, and the course's files could replace them. Choose another folder."
  el: "Ο φάκελος περιέχει μια εξέταση, τα αποτελέσματά της ή πίνακα που διαβάζει το μάθημα, και τα αρχεία του μαθήματος θα μπορούσαν να τα αντικαταστήσουν. Επιλέξτε άλλον φάκελο."
needs_gradebook:
  en: "To give Moodle, Canvas or eClass these grades, export its gradebook and run again with --gradebook FILE."
  el: "Για να περάσουν οι βαθμοί στο Moodle, στο Canvas ή στο eClass, εξαγάγετε το βαθμολόγιό του και εκτελέστε ξανά με --gradebook ΑΡΧΕΙΟ."
  page_en: To give Moodle, Canvas or eClass these grades, export its gradebook and upload it on the course's page.
  page_el: Για να περάσουν οι βαθμοί στο Moodle, στο Canvas ή στο eClass, εξαγάγετε το βαθμολόγιό του και ανεβάστε το στη σελίδα του μαθήματος.
give_gradebook_again: {en: "Delete it, and give the LMS's gradebook again.", el: "Διαγράψτε το και δώστε ξανά το βαθμολόγιο της πλατφόρμας."}
upload_comment: {en: "Grade: {grade}/{top} ({parts}).", el: "Βαθμός: {grade}/{top} ({parts})."}
upload_provisional:
  en: "The upload's grades are not final. They count 0 for what is still to come: {names}."
  el: "Οι βαθμοί στο αρχείο για την πλατφόρμα δεν είναι τελικοί. Ό,τι δεν έχει γίνει ακόμη μετρά 0: {names}."
upload_has_time:
  en: "In the upload with a 0 for homework that they can still hand in ({count}): {students}."
  el: "Περιλαμβάνονται στο αρχείο για την πλατφόρμα με 0 σε εργασία που μπορούν ακόμη να παραδώσουν ({count}): {students}."
upload_waiting:
  en: "Not in the upload, because they have no grade yet ({count}): {students}."
  el: "Λείπουν από το αρχείο για την πλατφόρμα, επειδή δεν έχουν ακόμη βαθμό ({count}): {students}."
upload_excused:
  en: "Not in the upload, because they are excused from everything ({count}): {students}."
  el: "Λείπουν από το αρχείο για την πλατφόρμα, επειδή έχουν απαλλαγή από όλα ({count}): {students}."
upload_looks_passed:
  en: "The LMS will show a passing grade for students who missed a minimum and have not passed ({count}): {students}. To prevent that, set the highest grade for a missed minimum ('cap')."
  el: "Η πλατφόρμα θα δείξει προβιβάσιμο βαθμό σε φοιτητές που δεν έφτασαν ένα ελάχιστο όριο και δεν περνούν ({count}): {students}. Για να το αποφύγετε, ορίστε τον μέγιστο βαθμό όποιου δεν φτάνει το όριο ('cap')."
  page_en: "The LMS will show a passing grade for students who missed a minimum and have not passed ({count}): {students}. To prevent that, set the highest grade for a missed minimum."
  page_el: "Η πλατφόρμα θα δείξει προβιβάσιμο βαθμό σε φοιτητές που δεν έφτασαν ένα ελάχιστο όριο και δεν περνούν ({count}): {students}. Για να το αποφύγετε, ορίστε τον μέγιστο βαθμό όποιου δεν φτάνει το όριο."
