weekdays:
  en: Monday Tuesday Wednesday Thursday Friday Saturday Sunday
  el: Δευτέρα Τρίτη Τετάρτη Πέμπτη Παρασκευή Σάββατο Κυριακή
months:
  en: January February March April May June July August September October November December
  el: Ιανουαρίου Φεβρουαρίου Μαρτίου Απριλίου Μαΐου Ιουνίου Ιουλίου Αυγούστου Σεπτεμβρίου Οκτωβρίου Νοεμβρίου Δεκεμβρίου
no_zone:
  en: "'{text}' is not a time zone, such as Europe/Athens. {remedy}"
  el: "Το «{text}» δεν είναι ζώνη ώρας, όπως η Europe/Athens. {remedy}"
bad_time:
  en: "'{text}' is not a date and time. Write it as 2027-01-15 20:00, or with the day first as 15/1/2027 20:00."
  el: "Το «{text}» δεν είναι ημερομηνία και ώρα. Γράψτε π.χ. 15/1/2027 20:00 (πρώτα την ημέρα) ή 2027-01-15 20:00."
skipped_time:
  en: "There is no '{text}' in {zone}, because the clocks go forward then. Choose a time an hour later."
  el: "Η ώρα «{text}» δεν υπάρχει στη ζώνη {zone}, γιατί τότε τα ρολόγια πάνε μπροστά. Βάλτε μία ώρα αργότερα."
repeated_time:
  en: "'{text}' comes twice in {zone}, because the clocks go back then. Write {first} for the first or {second} for the second."
  el: "Η ώρα «{text}» υπάρχει δύο φορές στη ζώνη {zone}, γιατί τότε τα ρολόγια πάνε πίσω. Γράψτε {first} για την πρώτη ή {second} για τη δεύτερη."

not_opened:
  en: This exam has not been opened as a homework. Open it first.
  el: Αυτή η εξέταση δεν έχει ανοίξει ως εργασία. Ανοίξτε την πρώτα.
newer_inbox:
  en: "A newer grader stored these online answers (format {found}; this one reads {supported}). Update grader."
  el: "Αυτές τις διαδικτυακές απαντήσεις τις αποθήκευσε νεότερη έκδοση του grader (μορφή {found}· αυτή διαβάζει την {supported}). Ενημερώστε το grader."
damaged_inbox:
  en: "The file of online answers is damaged ({cause}). Put it back from a backup."
  el: "Το αρχείο των διαδικτυακών απαντήσεων είναι κατεστραμμένο ({cause}). Επαναφέρετέ το από αντίγραφο ασφαλείας."
unusable_inbox:
  en: "The file of online answers cannot be used now ({cause}). Check that the disk has room and that the folder can be written to, and try again."
  el: "Το αρχείο των διαδικτυακών απαντήσεων δεν μπορεί να χρησιμοποιηθεί τώρα ({cause}). Ελέγξτε ότι ο δίσκος έχει χώρο και ότι επιτρέπεται η εγγραφή στον φάκελο, και δοκιμάστε ξανά."

large_photo:
  en: "This photo is larger than {megabytes} MB. Take it again at a lower resolution."
  el: "Η φωτογραφία ξεπερνά τα {megabytes} MB. Τραβήξτε την ξανά με μικρότερη ανάλυση."
many_pixels:
  en: "This photo has more than {millions} million pixels. Take it again at a lower resolution."
  el: "Η φωτογραφία ξεπερνά τα {millions} εκατομμύρια εικονοστοιχεία. Τραβήξτε την ξανά με μικρότερη ανάλυση."
bad_photo:
  en: This file is not a photo that can be read. Attach a JPEG, PNG or WebP picture.
  el: Το αρχείο δεν είναι φωτογραφία που να διαβάζεται. Επισυνάψτε εικόνα JPEG, PNG ή WebP.
many_photos:
  en: "At most {most} photos can be attached. Remove one first."
  el: "Μπορείτε να επισυνάψετε έως {most} φωτογραφίες. Αφαιρέστε πρώτα μία."

# What the instructor types.
field_zone: {en: Time zone, el: Ζώνη ώρας}
field_opens: {en: Opens, el: Έναρξη}
field_deadline: {en: Deadline, el: Προθεσμία}
field_time_limit: {en: Time limit in minutes, el: Χρονικό όριο σε λεπτά}
field_late_penalty: {en: Late penalty in % a day, el: Ποινή καθυστέρησης σε % ανά ημέρα}
field_late_days: {en: Days of late work, el: Ημέρες εκπρόθεσμης παράδοσης}
field_attempts: {en: Attempts, el: Προσπάθειες}
field_new_numbers: {en: A further attempt has, el: Κάθε νέα προσπάθεια έχει}
field_counts: {en: Of several attempts, el: Από τις προσπάθειες}
field_marks: {en: Marks show, el: Οι βαθμοί φαίνονται}
field_solutions: {en: Solutions show, el: Οι λύσεις φαίνονται}
field_address: {en: The server's address, el: Διεύθυνση του διακομιστή}
field_own_deadline: {en: Extension until, el: Παράταση έως}
field_extra_minutes: {en: Extra minutes, el: Επιπλέον λεπτά}
field_extra_attempts: {en: Extra attempts, el: Επιπλέον προσπάθειες}
field_team: {en: Team, el: Ομάδα}
which_month:
  en: "In '{text}' either number could be the month. Write the year first, as 2027-01-15 20:00."
  el: "Στο «{text}» μήνας μπορεί να είναι και ο πρώτος και ο δεύτερος αριθμός. Γράψτε πρώτα το έτος, π.χ. 2027-01-15 20:00."
opens_late:
  en: "The homework would open on {opens}, which is not before its deadline, {deadline}. Change one of them."
  el: "Η έναρξη, {opens}, δεν είναι πριν από την προθεσμία, {deadline}. Αλλάξτε μία από τις δύο."
days_from_nothing:
  en: The class has no deadline from which to count days. Set one first.
  el: Η τάξη δεν έχει προθεσμία από την οποία να μετρηθούν ημέρες. Ορίστε την πρώτα.
bad_minutes:
  en: "'{text}' is not a length of time of up to {days} days. Write the minutes, as 90, or write 1:30."
  el: "Το «{text}» δεν είναι διάρκεια έως {days} ημερών. Γράψτε τα λεπτά, π.χ. 90, ή γράψτε 1:30."
bad_count:
  en: "'{text}' is not a whole number from {least} to {most}."
  el: "Το «{text}» δεν είναι ακέραιος από {least} έως {most}."
bad_penalty:
  en: "'{text}' is not a percentage. For a tenth of the points a day, write 10 or 10%."
  el: "Το «{text}» δεν είναι ποσοστό. Για το ένα δέκατο των μονάδων ανά ημέρα γράψτε 10 ή 10%."
bad_showing:
  en: "'{text}' does not say when. Write a date and time, or one of: {names}."
  el: "Το «{text}» δεν ορίζει χρόνο. Γράψτε ημερομηνία και ώρα, ή ένα από τα: {names}."
bad_address:
  en: "'{text}' is not a server's address. Write it as https://grader.example.org, with nothing after the name or the port."
  el: "Το «{text}» δεν είναι διεύθυνση διακομιστή. Γράψτε π.χ. https://grader.example.org, χωρίς τίποτα μετά το όνομα ή τη θύρα."
other_exam:
  en: These online answers belong to another exam than the one now in this folder. Move them out of it, and open the exam again.
  el: Αυτές οι διαδικτυακές απαντήσεις ανήκουν σε άλλη εξέταση από αυτήν που έχει τώρα ο φάκελος. Μεταφέρετέ τις αλλού και ανοίξτε ξανά την εξέταση.
unknown_student:
  en: "No student of this exam is known as '{id}'. Correct it, or add the student to the exam first."
  el: "Το «{id}» δεν αντιστοιχεί σε εξεταζόμενο αυτής της εξέτασης. Διορθώστε το ή προσθέστε πρώτα τον εξεταζόμενο στην εξέταση."
shared_id:
  en: "'{id}' fits more than one student. Write the student's id in full."
  el: "Το «{id}» ταιριάζει σε περισσότερους από έναν εξεταζομένους. Γράψτε ολόκληρο τον αριθμό μητρώου."
removed:
  en: "{student} was removed from this exam. Restore the student first."
  el: "Η εγγραφή {student} έχει αφαιρεθεί από την εξέταση. Επαναφέρετέ την πρώτα."
team_split:
  en: "These students must stay in one team, because their shared paper has answers on it: {students}. Members who have written nothing can still be moved."
  el: "Οι εξής πρέπει να μείνουν στην ίδια ομάδα, γιατί το κοινό τους φύλλο έχει απαντήσεις: {students}. Όσα άλλα μέλη δεν έχουν γράψει τίποτα μπορούν να μετακινηθούν."
two_works:
  en: "Team {team} can keep only one paper, but those of {first} and of {second} both have answers. Keep them apart, or let one of them clear answers that are not yet handed in."
  el: "Η ομάδα {team} μπορεί να έχει ένα μόνο φύλλο, αλλά έχουν απαντήσεις δύο: {first} και {second}. Αφήστε τους χωριστά, ή ας σβήσει ο ένας τις απαντήσεις του, αν δεν τις έχει παραδώσει."

# Tables of extensions and of teams.
empty_table: {en: The table has no rows of students., el: Ο πίνακας δεν έχει γραμμές εξεταζομένων.}
extension_headings:
  en: "The table needs the heading Student ID or E-mail, and one of Deadline, Days, Extra minutes and Extra attempts. It has: {found}"
  el: "Ο πίνακας χρειάζεται την επικεφαλίδα ΑΜ ή E-mail, και μία από τις Προθεσμία, Ημέρες, Επιπλέον λεπτά και Επιπλέον προσπάθειες. Έχει: {found}"
team_headings:
  en: "The table needs the headings Student ID and Team; or, with a row for each team, Member 1, Member 2 and so on. It has: {found}"
  el: "Ο πίνακας χρειάζεται τις επικεφαλίδες ΑΜ και Ομάδα· ή, με μία γραμμή για κάθε ομάδα, Μέλος 1, Μέλος 2 κ.λπ. Έχει: {found}"
which_attempts:
  en: "'{heading}' could mean all the attempts or the extra ones. Give the extra ones, under the heading Extra attempts."
  el: "Η στήλη «{heading}» μπορεί να σημαίνει όλες τις προσπάθειες ή τις επιπλέον. Δώστε τις επιπλέον, με επικεφαλίδα Επιπλέον προσπάθειες."
two_columns:
  en: "The columns '{first}' and '{second}' seem to hold the same thing. Remove or rename the one that should not count."
  el: "Οι στήλες «{first}» και «{second}» φαίνεται να έχουν το ίδιο στοιχείο. Σβήστε ή μετονομάστε όποια δεν πρέπει να μετρήσει."
in_row: {en: "Row {row}: {fault}", el: "Γραμμή {row} του πίνακα: {fault}"}
too_many_cells:
  en: It has more cells than there are headings. Save the table as a workbook, or put quotes around a cell that holds a comma.
  el: Έχει περισσότερα κελιά από τις επικεφαλίδες. Αποθηκεύστε τον πίνακα ως βιβλίο εργασίας, ή βάλτε εισαγωγικά σε όποιο κελί έχει κόμμα.
no_student: {en: It names no student., el: Δεν αναφέρει εξεταζόμενο.}
two_students:
  en: "Its cells name two students, {first} and {second}. Correct one of them."
  el: "Τα κελιά της δείχνουν δύο εξεταζομένους: {first} και {second}. Διορθώστε το ένα."
listed_twice:
  en: "{student} is also in row {row}, which says something else. Keep one of the two."
  el: "Η εγγραφή {student} υπάρχει και στη γραμμή {row}, που λέει κάτι άλλο. Κρατήστε τη μία."
merged_cells:
  en: "Each team has only one member, and row {row} has no team. If the teams' cells are merged, write the team in every row."
  el: "Κάθε ομάδα έχει ένα μόνο μέλος και η γραμμή {row} δεν έχει ομάδα. Αν τα κελιά των ομάδων είναι συγχωνευμένα, γράψτε την ομάδα σε κάθε γραμμή."
no_extensions: {en: The table gives nobody an extension., el: Ο πίνακας δεν δίνει σε κανέναν παράταση.}
formula_error:
  en: "'{text}' is a spreadsheet's error, not a team. Correct the formula."
  el: "Το «{text}» είναι σφάλμα του υπολογιστικού φύλλου, όχι ομάδα. Διορθώστε τον τύπο."
no_teams: {en: The table puts nobody in a team., el: Ο πίνακας δεν βάζει κανέναν σε ομάδα.}
without_team:
  en: "These rows have no team, so their students work alone: {rows}."
  el: "Οι εξής γραμμές δεν έχουν ομάδα, άρα οι εξεταζόμενοί τους δουλεύουν ατομικά: {rows}."
row_left_out:
  en: "Row {row} is no student's, and was left out: {text}"
  el: "Η γραμμή {row} δεν αφορά εξεταζόμενο και παραλείφθηκε: {text}"
removed_in_row:
  en: "Row {row}: {student} was removed from this exam, and is left out."
  el: "Γραμμή {row} του πίνακα: η εγγραφή {student} έχει αφαιρεθεί από την εξέταση και παραλείπεται."
other_name:
  en: "Row {row} has the name {name}, but its id is that of {student}. The id was followed; check it."
  el: "Η γραμμή {row} έχει το όνομα {name}, αλλά ο αριθμός μητρώου της ανήκει στην εγγραφή {student}. Χρησιμοποιήθηκε ο αριθμός μητρώου· ελέγξτε τον."
midnight:
  en: "Row {row}: '{text}' is the very start of that day. For its end, write the date alone."
  el: "Γραμμή {row} του πίνακα: το «{text}» είναι η αρχή εκείνης της ημέρας. Για το τέλος της γράψτε μόνο την ημερομηνία."
unused_columns: {en: "These columns were not used: {headings}.", el: "Δεν χρησιμοποιήθηκαν οι στήλες: {headings}."}

# The terms in words.
says_opens: {en: "Opens: {time}.", el: "Έναρξη: {time}."}
says_deadline: {en: "Deadline: {time}.", el: "Προθεσμία: {time}."}
says_no_deadline: {en: There is no deadline., el: Δεν υπάρχει προθεσμία.}
says_late:
  en: "Late work is taken until {time}, and loses {per_cent} % for each day that has started."
  el: "Εκπρόθεσμες εργασίες γίνονται δεκτές έως: {time}. Χάνουν {per_cent} % για κάθε ημέρα καθυστέρησης, έστω και μη συμπληρωμένη."
says_limit: {en: "Time limit: {minutes} min from the start of an attempt.", el: "Χρονικό όριο: {minutes} λεπτά από την έναρξη της προσπάθειας."}
says_attempts: {en: "Attempts: {count}, with {numbers}; {counts}.", el: "Προσπάθειες: {count}, με {numbers}· {counts}."}
says_marks: {en: "Marks show {when}.", el: "Οι βαθμοί φαίνονται {when}."}
says_solutions: {en: "Solutions, and with them the marks, show {when}.", el: "Οι λύσεις, και μαζί τους οι βαθμοί, φαίνονται {when}."}
numbers_yes: {en: new numbers, el: νέους αριθμούς}
numbers_no: {en: the same numbers, el: τους ίδιους αριθμούς}
counts_best: {en: the best counts, el: μετρά η καλύτερη}
counts_last: {en: the last counts, el: μετρά η τελευταία}
showing_never: {en: only when you release them, el: μόνο μετά από δική σας ανακοίνωση}
showing_now: {en: from now on, el: από τώρα}
showing_hand-in: {en: after handing in, el: μετά την παράδοση}
showing_closed: {en: once it has closed for everyone, el: όταν κλείσει για όλους}
showing_time: {en: from a time that you set, el: από ώρα που ορίζετε}
showing_from: {en: "from {time}", el: "από: {time}"}
gets_until: {en: "extension until {time}", el: "παράταση έως {time}"}
gets_minutes: {en: "extra minutes: {count}", el: "επιπλέον λεπτά: {count}"}
gets_attempts: {en: "extra attempts: {count}", el: "επιπλέον προσπάθειες: {count}"}
gets_nothing: {en: no extension, el: χωρίς παράταση}

# Who has done what.
tally:
  en: "Students: {count}. Handed in: {done}. Started, but not handed in: {begun}. Not started: {rest}."
  el: "Εξεταζόμενοι: {count}. Παρέδωσαν: {done}. Άρχισαν χωρίς να παραδώσουν: {begun}. Δεν άρχισαν: {rest}."
status_not_started: {en: Not started, el: Δεν άρχισε}
status_started: {en: "Started: {time}", el: "Άρχισε: {time}"}
status_saved: {en: "Last saved: {time}", el: "Τελευταία αποθήκευση: {time}"}
status_handed_in: {en: "Handed in: {time}", el: "Παρέδωσε: {time}"}
status_counted:
  en: The time ran out, so the saved answers count.
  el: Ο χρόνος έληξε, οπότε μετρούν οι αποθηκευμένες απαντήσεις.
hand_in:
  en: "Attempt {attempt} handed in: {time}. Receipt {receipt}."
  el: "Παράδοση {attempt}ης προσπάθειας: {time}. Αποδεικτικό {receipt}."
hand_in_late: {en: "{hand_in} Days late: {days}.", el: "{hand_in} Ημέρες καθυστέρησης: {days}."}
link_revoked: {en: The link is revoked., el: Ο σύνδεσμος έχει ακυρωθεί.}
receipt_found: {en: "This receipt is genuine: {students}. {hand_in}", el: "Το αποδεικτικό είναι γνήσιο: {students}. {hand_in}"}
receipt_unknown:
  en: No student of this homework has that receipt. Check the letters, and whether it is for another homework.
  el: Κανένας εξεταζόμενος αυτής της εργασίας δεν έχει αυτό το αποδεικτικό. Ελέγξτε τα γράμματα, και μήπως είναι άλλης εργασίας.

# What a change did, and what it may not do.
extended: {en: "{student}: {extension}.", el: "{student}: {extension}."}
revoked: {en: "{student}: the link no longer works.", el: "{student}: ο σύνδεσμος δεν λειτουργεί πια."}
renewed:
  en: "{student}: there is a new link to send, and the old one no longer works."
  el: "{student}: υπάρχει νέος σύνδεσμος για να σταλεί, και ο παλιός δεν λειτουργεί πια."
teams_set:
  en: "Teams: {count}. Students in them: {members}. Members of the largest: {largest}."
  el: "Ομάδες: {count}. Εξεταζόμενοι σε ομάδα: {members}. Μέλη της μεγαλύτερης: {largest}."
other_paper:
  en: "{student} now has another paper, with other numbers, and no share in the earlier one. Tell the student."
  el: "{student}: έχει τώρα άλλο φύλλο, με άλλους αριθμούς, και το προηγούμενο δεν μετρά. Ενημερώστε σχετικά."
joins_work:
  en: "{student} joins a team that already has answers, and will share its grade."
  el: "{student}: μπαίνει σε ομάδα που έχει ήδη απαντήσεις, και θα πάρει τον βαθμό της."
deadline_past: {en: The deadline that you set has already passed., el: Η προθεσμία που ορίσατε έχει ήδη περάσει.}
saw_solutions:
  en: "These students could already see the solutions, and can now answer again: {students}."
  el: "Οι εξής μπορούσαν ήδη να δουν τις λύσεις, και τώρα μπορούν να απαντήσουν ξανά: {students}."
cut_short:
  en: "These students were at work, and this change has ended their time: {students}. What they saved counts. If you take the change back, they can go on."
  el: "Οι εξής απαντούσαν ακόμη, και με την αλλαγή αυτή έληξε ο χρόνος τους: {students}. Ό,τι αποθήκευσαν μετρά. Αν αναιρέσετε την αλλαγή, θα μπορούν να συνεχίσουν."
penalty_rose:
  en: "With this change, work that these students have already done gets a higher late penalty: {students}."
  el: "Με την αλλαγή αυτή αυξάνεται η ποινή καθυστέρησης σε εργασίες που έχουν ήδη κάνει οι εξής: {students}."
extension_idle:
  en: "Even with their extension, these students cannot answer: {students}. Extra minutes count from the start of an attempt. To let them answer again, they need both an attempt to spare and a deadline that is still to come."
  el: "Παρά την παράταση, οι εξής δεν μπορούν να απαντήσουν: {students}. Τα επιπλέον λεπτά μετρούν από την έναρξη της προσπάθειας. Για να απαντήσουν ξανά, χρειάζονται και διαθέσιμη προσπάθεια και προθεσμία που δεν έχει περάσει."
draft_stranded:
  en: "These students had begun online and not handed in, and their links have now stopped: {students}. Their answers are kept, and they can go on if you restore them."
  el: "Οι εξής είχαν αρχίσει να απαντούν διαδικτυακά χωρίς να παραδώσουν, και οι σύνδεσμοί τους δεν ισχύουν πια: {students}. Οι απαντήσεις τους φυλάσσονται, και μπορούν να συνεχίσουν αν τους επαναφέρετε."
inbox_older:
  en: "The homework's answers seem to come from an older copy, because they lack hand-ins that were graded before: {files}. These keep their marks. Other answers may be lost, so ask the students to check their pages."
  el: "Οι απαντήσεις της εργασίας φαίνεται να προέρχονται από παλαιότερο αντίγραφο, γιατί λείπουν παραδόσεις που είχαν ήδη βαθμολογηθεί: {files}. Αυτές κρατούν τη βαθμολογία τους. Ίσως έχουν χαθεί και άλλες απαντήσεις, οπότε ζητήστε από τους εξεταζομένους να ελέγξουν τις σελίδες τους."
never_closes:
  en: Without a deadline the homework never closes, so what waits for its closing will never show.
  el: Χωρίς προθεσμία η εργασία δεν κλείνει ποτέ, άρα ό,τι ορίσατε να φαίνεται μετά το κλείσιμό της δεν θα φανεί.
nothing_is_late:
  en: The class has no deadline, so extensions, late days and the late penalty have no effect.
  el: Η τάξη δεν έχει προθεσμία, άρα οι παρατάσεις, οι ημέρες εκπρόθεσμης παράδοσης και η ποινή δεν έχουν ισχύ.
extension_passed:
  en: "These extensions end before the class's deadline, which therefore holds for them too: {students}."
  el: "Οι παρατάσεις των εξής λήγουν πριν από την προθεσμία της τάξης, η οποία επομένως ισχύει και γι’ αυτούς: {students}."
minutes_without_limit:
  en: "There is no time limit, so extra minutes have no effect. They do not move the deadline: {students}."
  el: "Δεν υπάρχει χρονικό όριο, άρα τα επιπλέον λεπτά δεν έχουν ισχύ. Δεν μεταθέτουν την προθεσμία: {students}."
unread_duration:
  en: "{student}: the duration '{text}' could not be read, and adds nothing to the time limit. Give the student extra minutes."
  el: "{student}: η διάρκεια «{text}» δεν διαβάστηκε και δεν προσθέτει τίποτα στο χρονικό όριο. Δώστε επιπλέον λεπτά."
solutions_early:
  en: "Students who can still answer: {count}. They will not see the solutions, but those who have finished could pass them on."
  el: "Εξεταζόμενοι που μπορούν ακόμη να απαντήσουν: {count}. Δεν θα δουν τις λύσεις, αλλά όσοι τελείωσαν μπορεί να τους τις δώσουν."

# The mail-merge table.
links: {en: Links, el: Σύνδεσμοι}
column_id: {en: id, el: ΑΜ}
column_name: {en: name, el: Ονοματεπώνυμο}
column_email: {en: email, el: Email}
column_link: {en: link, el: Σύνδεσμος}
column_deadline: {en: deadline, el: Προθεσμία}
column_team: {en: team, el: Ομάδα}
links_outdated:
  en: "The change was made, but {file} could not be brought up to date. Close it if it is open, and save again."
  el: "Η αλλαγή έγινε, αλλά το {file} δεν ενημερώθηκε. Κλείστε το αν είναι ανοιχτό και αποθηκεύστε ξανά."
links_written:
  en: "The links for a mail merge are in {file}. They work while grader serve runs."
  el: "Οι σύνδεσμοι για συγχώνευση αλληλογραφίας είναι στο {file}. Λειτουργούν όσο εκτελείται το «grader serve»."
  page_en: The links for a mail merge are ready. They work while grader runs.
  page_el: Οι σύνδεσμοι για συγχώνευση αλληλογραφίας είναι έτοιμοι. Λειτουργούν όσο εκτελείται το grader.
give_address:
  en: "They begin with {address}, which only this computer can open. Before you send them, give the server's address with --address."
  el: "Αρχίζουν από {address}, που ανοίγει μόνο σε αυτόν τον υπολογιστή. Πριν τους στείλετε, δώστε τη διεύθυνση του διακομιστή με το --address."
  page_en: They begin with {address}, which only this computer can open. Before you send them, fill in the server's address among the terms.
  page_el: Αρχίζουν από {address}, που ανοίγει μόνο σε αυτόν τον υπολογιστή. Πριν τους στείλετε, συμπληρώστε στους όρους τη διεύθυνση του διακομιστή.

# The instructor's page.
page_title: {en: Online homework, el: Διαδικτυακή εργασία}
page_intro:
  en: Each student gets a link of their own, and answers their paper in a browser. The answers are graded with the other submissions.
  el: Κάθε εξεταζόμενος παίρνει προσωπικό σύνδεσμο και απαντά στο φύλλο του από το πρόγραμμα περιήγησης. Οι απαντήσεις βαθμολογούνται μαζί με τις άλλες υποβολές.
page_entry_new: {en: Let the students answer online, el: Να απαντήσουν οι εξεταζόμενοι διαδικτυακά}
page_entry: {en: "Terms, links and who has handed in", el: "Όροι, σύνδεσμοι και ποιοι παρέδωσαν"}
page_now: {en: As it stands, el: Τι ισχύει τώρα}
page_terms: {en: Terms, el: Όροι}
page_open: {en: Open the homework, el: Άνοιγμα της εργασίας}
page_saved: {en: Saved., el: Αποθηκεύτηκε.}
page_not_saved: {en: Nothing was saved. See what is marked below., el: "Δεν αποθηκεύτηκε τίποτα. Δείτε ό,τι επισημαίνεται παρακάτω."}
page_release_marks: {en: Release the marks now, el: Ανακοίνωση των βαθμών τώρα}
page_hide_marks: {en: Hide the marks, el: Απόκρυψη των βαθμών}
page_release_solutions: {en: Release the solutions now, el: Ανακοίνωση των λύσεων τώρα}
page_hide_solutions: {en: Hide the solutions, el: Απόκρυψη των λύσεων}
page_needs_time: {en: "Write the time too, or choose something else here.", el: "Γράψτε και την ώρα, ή επιλέξτε κάτι άλλο εδώ."}
page_rule_or_time:
  en: "You have also written a time. Choose 'from a time that you set' here, or clear the time."
  el: "Γράψατε και ώρα. Επιλέξτε εδώ «από ώρα που ορίζετε», ή σβήστε την ώρα."
page_no_address:
  en: The links open only on this computer. Before you send them, fill in the server's address among the terms.
  el: Οι σύνδεσμοι ανοίγουν μόνο σε αυτόν τον υπολογιστή. Πριν τους στείλετε, συμπληρώστε στους όρους τη διεύθυνση του διακομιστή.
page_without_link:
  en: "Students who joined later and have no link yet: {count}."
  el: "Εξεταζόμενοι που προστέθηκαν αργότερα και δεν έχουν ακόμη σύνδεσμο: {count}."
page_add_links: {en: Give them links, el: Δημιουργία των συνδέσμων τους}
page_links_about:
  en: The table is for a mail merge. Send each student only their own link, because whoever has it can answer in their name.
  el: Ο πίνακας είναι για συγχώνευση αλληλογραφίας. Στείλτε στον καθένα μόνο τον δικό του σύνδεσμο, γιατί όποιος τον έχει μπορεί να απαντήσει στο όνομά του.
page_links_xlsx: {en: Links for Excel, el: Σύνδεσμοι για Excel}
page_links_csv: {en: Links as CSV, el: Σύνδεσμοι σε CSV}
page_tables: {en: Extensions and teams, el: Παρατάσεις και ομάδες}
page_take_extensions: {en: Give these extensions, el: Καταχώριση παρατάσεων}
page_take_teams: {en: Form these teams, el: Καταχώριση ομάδων}
page_disband: {en: Dissolve all teams, el: Κατάργηση όλων των ομάδων}
page_needs_file: {en: Choose a table first., el: Επιλέξτε πρώτα έναν πίνακα.}
page_receipt: {en: A student's receipt, el: Αποδεικτικό εξεταζομένου}
page_check: {en: Check, el: Έλεγχος}
page_students_about:
  en: "Choose a student to give an extension, set the team or replace the link. Times are in the zone {zone}."
  el: "Επιλέξτε εξεταζόμενο για να δώσετε παράταση, να ορίσετε ομάδα ή να αλλάξετε τον σύνδεσμο. Οι ώρες είναι στη ζώνη {zone}."
page_back: {en: Back to all students, el: Πίσω σε όλους τους εξεταζομένους}
page_own_link: {en: The student's link, el: Ο προσωπικός σύνδεσμος}
page_own_link_about:
  en: A new link stops the old one. The student's answers stay, whatever becomes of the link.
  el: Ο νέος σύνδεσμος ακυρώνει τον παλιό. Οι απαντήσεις μένουν, ό,τι κι αν γίνει με τον σύνδεσμο.
page_renew: {en: Make a new link, el: Νέος σύνδεσμος}
page_revoke: {en: Revoke the link, el: Ακύρωση του συνδέσμου}
field_marks_time: {en: Time for the marks, el: Ώρα εμφάνισης των βαθμών}
field_solutions_time: {en: Time for the solutions, el: Ώρα εμφάνισης των λύσεων}
field_extensions: {en: A table of extensions, el: Πίνακας παρατάσεων}
field_teams: {en: A table of teams, el: Πίνακας ομάδων}
hint_opens: {en: "Empty: it is open at once.", el: "Κενό: ανοίγει αμέσως."}
hint_deadline:
  en: As 2027-01-15 20:00. A date alone is the end of that day.
  el: Π.χ. 15/1/2027 20:00. Ημερομηνία χωρίς ώρα σημαίνει το τέλος της ημέρας.
hint_zone: {en: Of all the times here., el: Για όλες τις ώρες εδώ.}
hint_time_limit: {en: "For each attempt. Empty: no limit.", el: "Για κάθε προσπάθεια. Κενό: χωρίς όριο."}
hint_late_penalty: {en: For each day that has started., el: Και η μη συμπληρωμένη ημέρα μετρά ολόκληρη.}
hint_late_days:
  en: "Empty: none without a penalty, and otherwise while points are left."
  el: "Κενό: καμία, αν δεν υπάρχει ποινή· αλλιώς, ώσπου η ποινή να μηδενίσει τις μονάδες."
hint_solutions_time: {en: Solutions never show to a student who can still answer., el: Οι λύσεις δεν φαίνονται ποτέ σε όποιον μπορεί ακόμη να απαντήσει.}
hint_address:
  en: "The links begin with it, as https://grader.example.org. Whoever runs the server can tell you."
  el: "Από αυτήν αρχίζουν οι σύνδεσμοι, π.χ. https://grader.example.org. Θα σας την πει ο διαχειριστής του διακομιστή."
hint_own_deadline: {en: "A date and time, or '2 days'.", el: "Ημερομηνία και ώρα, ή «2 ημέρες»."}
hint_extra_minutes: {en: Beyond the time limit and the roster's extra time., el: Πέρα από το χρονικό όριο και τον επιπλέον χρόνο του καταλόγου.}
hint_team: {en: "Any name or number. Empty: works alone.", el: "Όνομα ή αριθμός. Κενό: ατομικά."}
hint_extensions:
  en: A spreadsheet with the heading Student ID or E-mail, and any of Deadline, Days, Extra minutes and Extra attempts.
  el: Υπολογιστικό φύλλο με επικεφαλίδα ΑΜ ή E-mail, και όσες θέλετε από τις Προθεσμία, Ημέρες, Επιπλέον λεπτά και Επιπλέον προσπάθειες.
hint_teams:
  en: A spreadsheet with the headings Student ID and Team. It replaces all the teams. A team has one paper and one grade.
  el: Υπολογιστικό φύλλο με επικεφαλίδες ΑΜ και Ομάδα. Αντικαθιστά όλες τις ομάδες. Κάθε ομάδα έχει ένα φύλλο και έναν βαθμό.
