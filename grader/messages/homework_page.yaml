homework: {en: "Homework", el: "Εργασία"}
guide:
  en: "Type each answer, with or without its unit. The line below it says how it was read, not whether it is right."
  el: "Γράψτε κάθε απάντηση, με ή χωρίς μονάδα μέτρησης. Η γραμμή από κάτω δείχνει πώς διαβάστηκε, όχι αν είναι σωστή."
press_save:
  en: "This browser does not save as you type. Press Save often."
  el: "Σε αυτό το πρόγραμμα περιήγησης οι απαντήσεις δεν αποθηκεύονται αυτόματα. Πατάτε συχνά «Αποθήκευση»."
explain: {en: "Write your answer.", el: "Γράψτε την απάντησή σας."}
sketch:
  en: "Draw on paper, and attach a photo at the end of this page. Any notes on it go here."
  el: "Σχεδιάστε σε χαρτί και επισυνάψτε φωτογραφία στο τέλος της σελίδας. Εδώ γράφετε τυχόν επεξηγήσεις."

# How an answer was read
unreadable: {en: "Not readable. {reason}", el: "Δεν διαβάζεται. {reason}"}
no_answer: {en: "This counts as no answer.", el: "Αυτό μετρά ως κενή απάντηση."}
as_typed:
  en: "Kept as you typed it. Give one designation only."
  el: "Κρατήθηκε όπως το γράψατε. Δώστε μία μόνο ονομασία."
two_readings:
  en: "Read as {first}. It can also mean {others}."
  el: "Διαβάστηκε ως {first}. Μπορεί να σημαίνει και {others}."
other_dimension:
  en: "Read as {text}, which cannot be converted to {unit}."
  el: "Διαβάστηκε ως {text}, που δεν μετατρέπεται σε {unit}."
no_unit_asked:
  en: "Read as {text}, but this answer has no unit."
  el: "Διαβάστηκε ως {text}, αλλά το ζητούμενο δεν έχει μονάδα μέτρησης."

# The terms
team: {en: "Team", el: "Ομάδα εργασίας"}
team_shares:
  en: "Your team has one set of answers and one grade. When any member hands in, that is for all."
  el: "Η ομάδα σας έχει κοινές απαντήσεις και κοινό βαθμό. Όποιο μέλος παραδώσει, παραδίδει για όλους."
opens: {en: "Opens", el: "Έναρξη"}
deadline: {en: "Deadline", el: "Προθεσμία"}
extended: {en: "Your extended deadline", el: "Προθεσμία με την παράτασή σας"}
late_work: {en: "Late work", el: "Εκπρόθεσμη παράδοση"}
late_until: {en: "Taken until {time}.", el: "Δεκτή έως: {time}."}
late_until_with_penalty:
  en: "Taken until {time}. Each day that has started costs {percent}% of the points earned."
  el: "Δεκτή έως: {time}. Για κάθε ημέρα καθυστέρησης, έστω και μη συμπληρωμένη, αφαιρείται το {percent}% των μονάδων σας."
late: {en: "Days late: {days}.", el: "Ημέρες καθυστέρησης: {days}."}
late_with_penalty:
  en: "Days late: {days}. Penalty: {percent}% of the points earned."
  el: "Ημέρες καθυστέρησης: {days}. Ποινή: {percent}% των μονάδων σας."
past_deadline:
  en: "The deadline has passed, so any change now makes this attempt late. {late}"
  el: "Η προθεσμία έχει λήξει, οπότε με οποιαδήποτε αλλαγή τώρα η προσπάθεια γίνεται εκπρόθεσμη. {late}"
full_marks: {en: Points available, el: Σύνολο μονάδων}
time_limit: {en: "Time limit", el: "Χρονικό όριο"}
minutes: {en: "{count} min", el: "{count} λεπτά"}
time_ends: {en: "Your time ends", el: "Ο χρόνος σας λήγει"}
attempt: {en: "Attempt", el: "Προσπάθεια"}
attempt_of: {en: "{number} of {most}. {counts}", el: "{number} από {most}. {counts}"}
counts_best: {en: "The best one counts.", el: "Μετρά η καλύτερη."}
counts_last: {en: "The last one counts.", el: "Μετρά η τελευταία."}

# Starting
not_open: {en: "This homework has not opened yet.", el: "Η εργασία δεν έχει ανοίξει ακόμη."}
clock_starts:
  en: "Your time ({minutes} min) starts when you press the button, and runs on if you close the page. When it ends, the saved answers count."
  el: "Ο χρόνος σας ({minutes} λεπτά) αρχίζει μόλις πατήσετε το κουμπί και συνεχίζει να μετρά ακόμη κι αν κλείσετε τη σελίδα. Όταν λήξει, μετρούν οι αποθηκευμένες απαντήσεις."
clock_cut_short: {en: "It ends no later than {time}.", el: "Λήγει το αργότερο: {time}."}
attempts_left: {en: "Attempts left: {count}.", el: "Προσπάθειες που απομένουν: {count}."}
again_new_numbers: {en: "The next one has new numbers.", el: "Η επόμενη έχει νέους αριθμούς."}
again_same_numbers:
  en: "The next one has the same numbers, and begins with your last answers."
  el: "Η επόμενη έχει τους ίδιους αριθμούς και ξεκινά με τις τελευταίες σας απαντήσεις."
again: {en: "Start another attempt", el: "Έναρξη νέας προσπάθειας"}

# Saving
nothing_typed: {en: "Nothing is saved yet.", el: "Δεν έχει αποθηκευτεί τίποτα ακόμη."}
last_saved: {en: "Last save: {time}", el: "Τελευταία αποθήκευση: {time}"}
as_loaded: {en: "The saved answers are loaded.", el: "Φορτώθηκαν οι αποθηκευμένες απαντήσεις."}
state_saving: {en: "Saving…", el: "Γίνεται αποθήκευση…"}
state_saved: {en: "Saved.", el: "Αποθηκεύτηκε."}
state_offline:
  en: "Not saved: the server does not answer. Keep this page open; it keeps trying."
  el: "Δεν αποθηκεύτηκε: ο διακομιστής δεν απαντά. Αφήστε τη σελίδα ανοιχτή· δοκιμάζει ξανά μόνη της."
state_rejected:
  en: "Not saved: the server refused. Copy your answers, then reload the page."
  el: "Δεν αποθηκεύτηκε: ο διακομιστής απέρριψε το αίτημα. Αντιγράψτε τις απαντήσεις σας και ανανεώστε τη σελίδα."
state_stale: {en: "Not saved: this window is out of date.", el: "Δεν αποθηκεύτηκε: το παράθυρο δεν είναι ενημερωμένο."}
state_over: {en: "Not saved: this page takes no more answers.", el: "Δεν αποθηκεύτηκε: η σελίδα δεν δέχεται άλλες απαντήσεις."}
state_failed: {en: "Not saved.", el: "Δεν αποθηκεύτηκε."}
state_blank: {en: "Not handed in.", el: "Δεν παραδόθηκε."}
see_why: {en: "Details", el: "Δείτε γιατί"}
refused_out_of_date:
  en: "The answers were changed in another window, on another device or by a member of your team. What you typed here is still in the fields. Choose what to keep."
  el: "Οι απαντήσεις άλλαξαν σε άλλο παράθυρο, σε άλλη συσκευή ή από μέλος της ομάδας σας. Ό,τι γράψατε εδώ παραμένει στα πεδία. Επιλέξτε τι θα κρατήσετε."
refused_stale_mock:
  en: "The answers were changed in another window. What you typed here is still in the fields. Choose what to keep."
  el: "Οι απαντήσεις άλλαξαν σε άλλο παράθυρο. Ό,τι γράψατε εδώ παραμένει στα πεδία. Επιλέξτε τι θα κρατήσετε."
refused_handed_in:
  en: "This work has already been handed in, so it cannot be changed."
  el: "Η εργασία έχει ήδη παραδοθεί και δεν μπορεί να αλλάξει."
refused_closed:
  en: "The time for answering is over. Only what was saved in time counts."
  el: "Ο χρόνος για απαντήσεις έληξε. Μετρά μόνο ό,τι αποθηκεύτηκε εγκαίρως."
refused_not_open: {en: "This homework has not opened yet.", el: "Η εργασία δεν έχει ανοίξει ακόμη."}
refused_no_attempts: {en: "You have no attempts left.", el: "Δεν σας απομένουν άλλες προσπάθειες."}
refused_blank:
  en: "There is nothing to hand in. Give an answer or attach a photo first."
  el: "Δεν υπάρχει τίποτα για παράδοση. Δώστε πρώτα μια απάντηση ή επισυνάψτε φωτογραφία."
refused_other_paper:
  en: "This window shows an earlier attempt, or a paper that is no longer yours."
  el: "Το παράθυρο αυτό δείχνει παλαιότερη προσπάθεια ή θέματα που δεν είναι πια τα δικά σας."
refused_mock_over:
  en: "This mock exam is over. Only what was saved in time counts."
  el: "Η δοκιμαστική εξέταση έχει τελειώσει. Μετρά μόνο ό,τι αποθηκεύτηκε εγκαίρως."
in_this_window: {en: "In this window", el: "Σε αυτό το παράθυρο"}
on_the_server: {en: "Saved", el: "Αποθηκευμένη"}
keep_mine: {en: "Save what I typed here", el: "Να αποθηκευτούν όσα έγραψα εδώ"}
take_saved: {en: "Use the saved answers", el: "Να μείνουν οι αποθηκευμένες"}
see_state: {en: "Open the page as it is now", el: "Άνοιγμα της σελίδας όπως είναι τώρα"}
never_arrived:
  en: "These answers were typed in this browser but were never saved, so they do not count. If a fault was the cause, show them to your instructor."
  el: "Οι απαντήσεις αυτές γράφτηκαν σε αυτό το πρόγραμμα περιήγησης αλλά δεν αποθηκεύτηκαν, οπότε δεν μετρούν. Αν αυτό οφείλεται σε τεχνικό πρόβλημα, δείξτε τις στον διδάσκοντα."
forget_unsent: {en: "Delete them", el: "Διαγραφή"}

# Handing in
when_finished: {en: "When you have finished", el: "Όταν τελειώσετε"}
hand_in_is_final:
  en: "After you hand in, the answers cannot be changed. You get a receipt."
  el: "Μετά την παράδοση οι απαντήσεις δεν αλλάζουν. Θα πάρετε αποδεικτικό."
hand_in_ends_attempt:
  en: "Handing in ends this attempt. You get a receipt, and can then start another."
  el: "Με την παράδοση τελειώνει αυτή η προσπάθεια. Θα πάρετε αποδεικτικό και θα μπορείτε να ξεκινήσετε νέα."
hand_in_ends_mock:
  en: "Handing in ends the mock exam, and shows the marks and the solutions."
  el: "Με την παράδοση τελειώνει η δοκιμαστική εξέταση και εμφανίζονται η βαθμολογία και οι λύσεις."
sure: {en: "Hand in now?", el: "Να γίνει τώρα η παράδοση;"}
still_blank: {en: "Not answered:", el: "Χωρίς απάντηση:"}
still_unclear: {en: "Look again at:", el: "Δείτε ξανά:"}
not_yet: {en: "Not yet", el: "Όχι ακόμη"}
yes_hand_in: {en: "Yes, hand in", el: "Ναι, παράδοση"}
not_handed_in:
  en: "The server has not confirmed the hand-in. Check your connection and press the button again."
  el: "Ο διακομιστής δεν επιβεβαίωσε την παράδοση. Ελέγξτε τη σύνδεσή σας και πατήστε ξανά το κουμπί."
handed_in: {en: "Handed in. Keep the receipt below.", el: "Η εργασία παραδόθηκε. Κρατήστε το παρακάτω αποδεικτικό."}
counted:
  en: "The time is over. Your saved answers count as handed in."
  el: "Ο χρόνος έληξε. Οι αποθηκευμένες απαντήσεις σας μετρούν ως παράδοση."
nothing_handed_in:
  en: "The time is over, and nothing was handed in on this page."
  el: "Ο χρόνος έληξε χωρίς να παραδοθεί κάτι από αυτή τη σελίδα."
nothing_in_attempt:
  en: "The time is over. Your last attempt has no new answers, so only the earlier ones count."
  el: "Ο χρόνος έληξε. Η τελευταία σας προσπάθεια δεν έχει νέες απαντήσεις, οπότε μετρούν μόνο οι προηγούμενες."
receipt: {en: "Receipt", el: "Αποδεικτικό παράδοσης"}
receipt_of: {en: "Receipt for attempt {number}", el: "Αποδεικτικό παράδοσης, προσπάθεια {number}"}
receipt_code: {en: "Code", el: "Κωδικός"}
received: {en: "Received", el: "Παραλήφθηκε"}
last_save: {en: "Last save", el: "Τελευταία αποθήκευση"}
as_received: {en: "The answers as received", el: "Οι απαντήσεις όπως παραλήφθηκαν"}
print: {en: "Print", el: "Εκτύπωση"}

# Photos
photos: {en: "Photos of your working", el: "Φωτογραφίες της λύσης σας"}
attach_photos: {en: "Attach photos", el: "Επισύναψη φωτογραφιών"}
change_photos: {en: "Attach or remove photos", el: "Επισύναψη ή αφαίρεση φωτογραφιών"}
photo: {en: "A photo", el: "Φωτογραφία"}
photo_limits:
  en: "JPEG, PNG or WebP. Up to {most} photos, of {megabytes} MB each. The place and the camera's other notes are removed."
  el: "JPEG, PNG ή WebP. Έως {most} φωτογραφίες, μέχρι {megabytes} MB η καθεμία. Η τοποθεσία και τα άλλα στοιχεία της κάμερας αφαιρούνται."
attach: {en: "Attach", el: "Επισύναψη"}
photo_number: {en: "Photo {number}", el: "Φωτογραφία {number}"}
remove_photo: {en: "Remove photo {number}", el: "Αφαίρεση φωτογραφίας {number}"}
photos_closed:
  en: "The photos were not changed, because the attempt that this page was opened for is not running."
  el: "Οι φωτογραφίες δεν άλλαξαν, γιατί η προσπάθεια για την οποία άνοιξε η σελίδα δεν είναι σε εξέλιξη."
back_to_answers: {en: "Back to the answers", el: "Πίσω στις απαντήσεις"}

# Marks
marks: {en: "Your marks", el: "Η βαθμολογία σας"}
earlier_marks: {en: "Your marks so far", el: "Η βαθμολογία σας ως τώρα"}
marks_later:
  en: "Your marks will show here when the instructor releases them."
  el: "Η βαθμολογία σας θα εμφανιστεί εδώ όταν την ανακοινώσει ο διδάσκων."
waiting:
  en: "The instructor has still to look at your work, so there is no grade yet."
  el: "Ο διδάσκων δεν έχει ολοκληρώσει τον έλεγχο της εργασίας σας, οπότε δεν υπάρχει ακόμη βαθμός."
may_change:
  en: The instructor has still to look at an answer that could not be read, so this grade may change.
  el: Ο διδάσκων δεν έχει ελέγξει ακόμη μια απάντηση που δεν διαβάστηκε, οπότε ο βαθμός μπορεί να αλλάξει.
attempt_counted: {en: "The attempt that counts: {number}.", el: "Η προσπάθεια που μετρά: {number}."}
