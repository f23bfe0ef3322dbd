over_working:
  en: "{points} is not between 0 and {most}, the points for this problem's working. Give those points alone: the answers are marked for you."
  el: "Το {points} δεν είναι μεταξύ 0 και {most}, όσες είναι οι μονάδες για την πορεία λύσης αυτού του θέματος. Δώστε μόνο αυτές: οι απαντήσεις βαθμολογούνται αυτόματα."
over_problem:
  en: "{points} is not between 0 and {most}, the points of this problem. Correct the number."
  el: "Το {points} δεν είναι μεταξύ 0 και {most}, όσες είναι οι μονάδες αυτού του θέματος. Διορθώστε τον αριθμό."
not_on_paper:
  en: "The paper of {id} does not have the problem {problem}."
  el: "Το φύλλο του/της {id} δεν έχει το θέμα {problem}."

# On the papers
share: {en: "{by_hand} of the {points} points are for the working.", el: "Οι {by_hand} από τις {points} μονάδες δίνονται για την πορεία λύσης."}
share_one: {en: "1 of the {points} points is for the working.", el: "Η 1 από τις {points} μονάδες δίνεται για την πορεία λύσης."}
share_all: {en: "All the points are for the working.", el: "Όλες οι μονάδες δίνονται για την πορεία λύσης."}
working: {en: "Working", el: "Πορεία λύσης"}
whole: {en: "The whole problem, in place of the points of its answers", el: "Όλο το θέμα, στη θέση των μονάδων των απαντήσεών του"}
marked: {en: "marked by the instructor", el: "βαθμολογήθηκε από τον διδάσκοντα"}
unmarked: {en: "not marked yet", el: "δεν έχει βαθμολογηθεί ακόμη"}
no_grade_yet: {en: "There is no grade yet, because a part of your paper is still to be marked.", el: "Δεν υπάρχει ακόμη βαθμός, επειδή μέρος του γραπτού σας δεν έχει βαθμολογηθεί."}

# Results
waiting:
  en: "Waiting for points by hand, with no grade yet ({count}): {problems}."
  el: "Περιμένουν βαθμολόγηση με το χέρι, χωρίς βαθμό ακόμη ({count}): {problems}."
waiting_for: {en: "{count} for problem {number}", el: "{count} για το θέμα {number}"}
state: {en: "Waiting for points by hand", el: "Περιμένει βαθμολόγηση με το χέρι"}
how:
  en: "Type the points into {path}, and grade again with --points and that file."
  el: "Γράψτε τις μονάδες στο {path} και βαθμολογήστε ξανά με το --points και το αρχείο αυτό."
  page_en: Give the points under 'Points by hand'.
  page_el: Δώστε τις μονάδες στη «Βαθμολόγηση με το χέρι».
outdated:
  en: "The points of '{title}' have been divided anew since you marked it by hand, so these marks do not count for now ({count}): {marks}. Give them again, or take them back with 'clear' in a table of points."
  el: "Οι μονάδες του θέματος «{title}» μοιράστηκαν αλλιώς αφότου το βαθμολογήσατε με το χέρι, οπότε αυτοί οι βαθμοί δεν μετρούν προς το παρόν ({count}): {marks}. Δώστε τους ξανά ή ανακαλέστε τους με τη λέξη «διαγραφή» σε πίνακα μονάδων."
no_answers:
  en: "These students have points by hand but no answers, so their answers earn nothing ({count}): {students}. If they gave answers, grade those too."
  el: "Οι εξεταζόμενοι αυτοί έχουν μονάδες με το χέρι αλλά όχι απαντήσεις, οπότε δεν παίρνουν μονάδες από απαντήσεις ({count}): {students}. Αν έδωσαν απαντήσεις, βαθμολογήστε και αυτές."
export:
  en: "An LMS cannot give the points for working (by_hand) of {problems}. These questions are worth only their answers' points there. Add the rest in its gradebook, or with --points if you grade the quiz's responses with grader."
  el: "Η πλατφόρμα δεν μπορεί να βαθμολογήσει την πορεία λύσης (by_hand) των θεμάτων {problems}. Εκεί οι ερωτήσεις αυτές αξίζουν μόνο τις μονάδες των απαντήσεών τους. Προσθέστε τις υπόλοιπες στο βαθμολόγιό της, ή με το --points αν βαθμολογείτε τις απαντήσεις του κουίζ με το grader."
  page_en: An LMS cannot give the points for working of {problems}. These questions are worth only their answers' points there. Add the rest in its gradebook, or under 'Points by hand' if you grade the quiz's responses with grader.
  page_el: Η πλατφόρμα δεν μπορεί να βαθμολογήσει την πορεία λύσης στα θέματα {problems}. Εκεί οι ερωτήσεις αυτές αξίζουν μόνο τις μονάδες των απαντήσεών τους. Προσθέστε τις υπόλοιπες στο βαθμολόγιό της ή, αν βαθμολογήσετε το κουίζ με το grader, στη «Βαθμολόγηση με το χέρι».

# The pages
title: {en: "Points by hand", el: "Βαθμολόγηση με το χέρι"}
field: {en: "For working", el: "Για την πορεία"}
download: {en: "Download the workbook with today's points", el: "Λήψη του βιβλίου εργασίας με τις τωρινές μονάδες"}
upload: {en: "The filled workbook, or your own table of ids and points", el: "Το συμπληρωμένο βιβλίο εργασίας ή δικός σας πίνακας με ΑΜ και μονάδες"}
take: {en: "Take the points", el: "Καταχώριση μονάδων"}

# The prepared workbook
workbook_guide:
  en: "Yellow cells are for the points that you give. A number in a white cell replaces all the points of that problem."
  el: "Τα κίτρινα κελιά είναι για τις μονάδες που δίνετε εσείς. Αριθμός σε λευκό κελί αντικαθιστά όλες τις μονάδες του θέματος."
workbook_clear:
  en: "An empty cell changes nothing, and 0 is a mark. To take a mark back, type: clear"
  el: "Το κενό κελί δεν αλλάζει τίποτα, ενώ το 0 είναι βαθμός. Για να ανακαλέσετε βαθμό, γράψτε: διαγραφή"
workbook_refuses: {en: "Type a number from 0 to {most}, or 'clear'.", el: "Γράψτε αριθμό από 0 έως {most} ή «διαγραφή»."}
column: {en: "Problem {number} ({meaning})", el: "Θέμα {number} ({meaning})"}
column_working: {en: "working, max {most}", el: "πορεία λύσης, έως {most}"}
column_whole: {en: "whole problem, max {most}", el: "όλο το θέμα, έως {most}"}
column_varies: {en: "select a cell to see its maximum", el: "επιλέξτε κελί για να δείτε το όριό του"}
not_handed_back:
  en: "{path} holds points that do not count yet, so it was left as it is. Hand it back with --points, or upload it under 'Points by hand'."
  el: "Το {path} έχει μονάδες που δεν μετρούν ακόμη, οπότε έμεινε όπως είναι. Δώστε το με το --points ή ανεβάστε το στη «Βαθμολόγηση με το χέρι»."
  page_en: "{path} holds points that do not count yet, so it was left as it is. Upload it under 'Points by hand'."
  page_el: Το {path} έχει μονάδες που δεν μετρούν ακόμη, γι’ αυτό έμεινε όπως ήταν. Ανεβάστε το στη «Βαθμολόγηση με το χέρι».
not_renewed:
  en: "{path} was not brought up to date. {cause}"
  el: "Το {path} δεν ενημερώθηκε. {cause}"

# Reading a table
taken: {en: "Marks taken from {file}: {count}.", el: "Βαθμοί που καταχωρίστηκαν από το {file}: {count}."}
taken_whole:
  en: "Marks taken from {file}: {count}. They replace all the points of these problems, which have no 'by_hand': {problems}."
  el: "Βαθμοί που καταχωρίστηκαν από το {file}: {count}. Αντικαθιστούν όλες τις μονάδες αυτών των θεμάτων, που δεν έχουν «by_hand»: {problems}."
  page_en: "Marks taken from {file}: {count}. They replace all the points of these problems, which have no points for working: {problems}."
  page_el: "Βαθμοί που καταχωρίστηκαν από το {file}: {count}. Αντικαθιστούν όλες τις μονάδες των εξής θεμάτων, που δεν έχουν μονάδες για την πορεία λύσης: {problems}."
other_attempt:
  en: "{file}: some points were not taken, because they may be meant for another attempt than the one that is now to be marked ({count}): {cells}. Give them on the marking page, or in the new workbook for points."
  el: "{file}: ορισμένες μονάδες δεν καταχωρίστηκαν, γιατί ίσως αφορούν άλλη προσπάθεια από αυτήν που βαθμολογείται τώρα ({count}): {cells}. Δώστε τις στη σελίδα βαθμολόγησης ή στο νέο βιβλίο εργασίας των μονάδων."
too_old:
  en: "{file} is older than some marks, which stay as they are ({count}), by student and problem: {cells}. To change them, use today's points.xlsx or the pages."
  el: "Το {file} είναι παλαιότερο από ορισμένους βαθμούς, που μένουν όπως είναι ({count}), ανά εξεταζόμενο και θέμα: {cells}. Για να τους αλλάξετε, χρησιμοποιήστε το τωρινό points.xlsx ή τις σελίδες."
replaces_page:
  en: "{file} replaced marks that were given on the pages ({count}), by student and problem: {cells}."
  el: "Το {file} αντικατέστησε βαθμούς που είχαν δοθεί στις σελίδες ({count}), ανά εξεταζόμενο και θέμα: {cells}."
other_maximum:
  en: "In {file}, the heading of problem {number} says {stated}, but its cells count as points out of {most}. If they are on another scale, correct them and hand the table in again."
  el: "Στο {file} η επικεφαλίδα του θέματος {number} γράφει {stated}, αλλά τα κελιά του μετρούν ως μονάδες με άριστα το {most}. Αν είναι σε άλλη κλίμακα, διορθώστε τα και δώστε ξανά τον πίνακα."
worksheet_unused:
  en: "The worksheet '{name}' of {file} was not used: it has no headings of ids and problems."
  el: "Το φύλλο εργασίας «{name}» του {file} δεν χρησιμοποιήθηκε: δεν έχει επικεφαλίδες για ΑΜ και θέματα."
column_unused:
  en: "{where}: the column '{heading}' was not used. If it holds a problem's points, head it like 'Problem 2'."
  el: "{where}: η στήλη «{heading}» δεν χρησιμοποιήθηκε. Αν έχει μονάδες θέματος, δώστε της επικεφαλίδα όπως «Θέμα 2»."
cell: {en: "Cell {cell}", el: "Κελί {cell}"}
cell_of: {en: "Cell {cell} of '{name}'", el: "Κελί {cell} του φύλλου «{name}»"}
at_cell: {en: "{where}: {cause}", el: "{where}: {cause}"}
nothing_taken: {en: "No points were taken. Correct the table, and hand it in again.", el: "Δεν καταχωρίστηκε καμία μονάδα. Διορθώστε τον πίνακα και δώστε τον ξανά."}
more_faults: {en: "… and {count} more.", el: "… και {count} ακόμη."}
no_headings:
  en: "This table has no row of headings for ids and problems. Head its columns like this: id, Problem 1, Problem 2."
  el: "Ο πίνακας δεν έχει γραμμή με επικεφαλίδες για ΑΜ και θέματα. Βάλτε στις στήλες επικεφαλίδες όπως: ΑΜ, Θέμα 1, Θέμα 2."
other_exam:
  en: "This workbook was made for another exam, with the code {code}. Use the points.xlsx of this exam's folder."
  el: "Το βιβλίο εργασίας φτιάχτηκε για άλλη εξέταση, με κωδικό {code}. Χρησιμοποιήστε το points.xlsx του φακέλου αυτής της εξέτασης."
  page_en: This workbook was made for another exam, with the code {code}. Download this exam's own under 'Points by hand'.
  page_el: Το βιβλίο εργασίας δημιουργήθηκε για άλλη εξέταση, με κωδικό {code}. Κατεβάστε εκείνο αυτής της εξέτασης από τη «Βαθμολόγηση με το χέρι».
part_column:
  en: "'{heading}' names one answer, but points by hand go to a whole problem. Add a column 'Problem {number}' for them. If the table holds answers, grade it without --points."
  el: "Το «{heading}» δηλώνει ένα ερώτημα, αλλά οι μονάδες με το χέρι δίνονται σε ολόκληρο θέμα. Προσθέστε για αυτές στήλη «Θέμα {number}». Αν ο πίνακας έχει απαντήσεις, βαθμολογήστε τον χωρίς το --points."
  page_en: "'{heading}' names one answer, but points by hand go to a whole problem. Add a column 'Problem {number}' for them. If the table holds answers, upload it under 'Submissions'."
  page_el: Η στήλη «{heading}» αφορά μία απάντηση, ενώ οι μονάδες με το χέρι δίνονται σε ολόκληρο θέμα. Προσθέστε γι’ αυτές στήλη «Θέμα {number}». Αν ο πίνακας έχει απαντήσεις, ανεβάστε τον στις «Υποβολές».
column_twice:
  en: "'{heading}' is not the only column for problem {number}. Keep one, and remove the number from the others' headings."
  el: "Η «{heading}» δεν είναι η μόνη στήλη για το θέμα {number}. Κρατήστε μία και αφαιρέστε τον αριθμό από τις επικεφαλίδες των άλλων."
no_problem:
  en: "Its column is for problem {number}, but the paper has {count}. Correct the heading."
  el: "Η στήλη του είναι για το θέμα {number}, αλλά το φύλλο έχει {count}. Διορθώστε την επικεφαλίδα."
split_row:
  en: "This row has more cells than the headings, perhaps because a decimal comma split a number. Write 7.5, or separate the cells with semicolons."
  el: "Η γραμμή έχει περισσότερα κελιά από τις επικεφαλίδες, ίσως επειδή μια υποδιαστολή χώρισε έναν αριθμό. Γράψτε 7.5 ή χωρίστε τα κελιά με «;»."
date:
  en: "{text} is a date or a time. A spreadsheet makes one of 3/4 or 3.5. Set the cell's format to General, and type the points again."
  el: "Το {text} είναι ημερομηνία ή ώρα. Το λογιστικό φύλλο μετατρέπει έτσι το 3/4 ή το 3.5. Ορίστε τη μορφή του κελιού σε Γενική και γράψτε ξανά τις μονάδες."
not_points:
  en: "'{text}' is not a number of points. Type a number, leave the cell empty, or type 'clear' to take a mark back."
  el: "Το «{text}» δεν είναι αριθμός μονάδων. Γράψτε αριθμό, αφήστε το κελί κενό ή γράψτε «διαγραφή» για να ανακαλέσετε βαθμό."
uncalculated:
  en: "The formula {text} has not been calculated. Open the file in Excel or LibreOffice, and save it."
  el: "Ο τύπος {text} δεν έχει υπολογιστεί. Ανοίξτε το αρχείο στο Excel ή στο LibreOffice και αποθηκεύστε το."
unsure:
  en: "It holds {text}, but is struck out or shows another number. Clear its formatting, or empty it."
  el: "Περιέχει το {text}, αλλά είναι διαγραμμένο ή δείχνει άλλον αριθμό. Καταργήστε τη μορφοποίησή του ή αδειάστε το."
out_of:
  en: "These points are out of {was}, but the most that you can give here is {most}. Type the points alone, out of {most}."
  el: "Οι μονάδες δίνονται με άριστα το {was}, αλλά εδώ μπορείτε να δώσετε έως {most}. Γράψτε μόνο τις μονάδες, με άριστα το {most}."
maximum_changed:
  en: "Its maximum was {was} when this workbook was written, and is now {most}. Move points.xlsx out of the exam folder, grade again, and type the points into the new one."
  el: "Το μέγιστό του ήταν {was} όταν γράφτηκε το βιβλίο εργασίας και τώρα είναι {most}. Μεταφέρετε το points.xlsx έξω από τον φάκελο της εξέτασης, βαθμολογήστε ξανά και γράψτε τις μονάδες στο νέο."
  page_en: Its maximum was {was} when this workbook was written, and is now {most}. Download the workbook again, and type the points into the new one.
  page_el: Το μέγιστο ήταν {was} όταν γράφτηκε αυτό το βιβλίο εργασίας, και τώρα είναι {most}. Κατεβάστε ξανά το βιβλίο εργασίας και γράψτε τις μονάδες στο νέο.
no_id: {en: "This row has points but no student's id. Type the id, or remove the row.", el: "Η γραμμή έχει μονάδες αλλά όχι ΑΜ. Γράψτε τον ΑΜ ή αφαιρέστε τη γραμμή."}
unknown:
  en: "No student of this exam has the id '{id}'. Correct it, or add the student to the roster and generate again. {remedy}"
  el: "Κανένας εξεταζόμενος δεν έχει τον ΑΜ «{id}». Διορθώστε τον ή προσθέστε τον εξεταζόμενο στον κατάλογο και εκτελέστε ξανά το «generate». {remedy}"
removed:
  en: "{id} was removed from this exam. Remove the row, or restore the student with 'grader students'."
  el: "Ο/Η {id} έχει αφαιρεθεί από την εξέταση. Αφαιρέστε τη γραμμή ή κάντε επαναφορά με το «grader students»."
  page_en: "{id} was removed from this exam. Remove the row, or restore the student on the page 'Students'."
  page_el: Ο εξεταζόμενος {id} έχει αφαιρεθεί από την εξέταση. Σβήστε τη γραμμή ή επαναφέρετέ τον στη σελίδα «Εξεταζόμενοι».
no_sheet:
  en: "No answers have come from '{id}', so their sheet is not known. Correct the id, or give the sheet's number (1 to {count}) in a column 'Variant'."
  el: "Δεν υπάρχουν απαντήσεις από τον ΑΜ «{id}», οπότε δεν είναι γνωστό το φύλλο του. Διορθώστε τον ΑΜ ή δώστε τον αριθμό του φύλλου (1 έως {count}) σε στήλη «Παραλλαγή»."
several: {en: "'{id}' fits several students: {students}. Type the id in full, as text.", el: "Το «{id}» ταιριάζει σε πολλούς εξεταζομένους: {students}. Γράψτε ολόκληρο τον ΑΜ, ως κείμενο."}
other_name:
  en: "The id is {id}, but {name} is the name of {other}. Correct the id or the name."
  el: "Ο ΑΜ είναι {id}, αλλά το όνομα {name} ανήκει στον ΑΜ {other}. Διορθώστε τον ΑΜ ή το όνομα."
twice: {en: "{id} already has points in another row ({other}). Keep one row.", el: "Ο ΑΜ {id} έχει ήδη μονάδες σε άλλη γραμμή ({other}). Κρατήστε μία γραμμή."}
