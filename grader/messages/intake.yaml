same_numbers:
  en: "'{title}' keeps the same numbers in a later attempt, as it is part of a project or has too few others."
  el: "Το «{title}» έχει τα ίδια δεδομένα και σε επόμενη προσπάθεια, γιατί είναι μέρος θέματος με στάδια ή δεν έχει αρκετές παραλλαγές."

# What the student reads
handed_in:
  en: "Attempt {attempt}, handed in online on {time}, with the receipt {receipt}."
  el: "Προσπάθεια {attempt}. Παραδόθηκε διαδικτυακά: {time}, με αποδεικτικό {receipt}."
by_clock:
  en: "Attempt {attempt}: its time ran out, so the answers count as they were saved on {time}, with the receipt {receipt}."
  el: "Προσπάθεια {attempt}. Ο χρόνος έληξε, οπότε μετρούν οι απαντήσεις όπως αποθηκεύτηκαν: {time}, με αποδεικτικό {receipt}."
late: {en: "Days late: {days}. There is no penalty.", el: "Ημέρες καθυστέρησης: {days}. Δεν υπάρχει ποινή."}
penalty:
  en: "Days late: {days}. The penalty is {percent} % of the points earned: −{points}."
  el: "Ημέρες καθυστέρησης: {days}. Η ποινή είναι το {percent} % των μονάδων που συγκεντρώθηκαν: −{points}."

# For review
online_and_file:
  en: "{id} also answered online ({hand_in}), and this file has other answers. Give the file to {id} to count it instead, without a late penalty; or ignore it to count the online answers."
  el: "Ο ΑΜ {id} απάντησε και διαδικτυακά ({hand_in}), ενώ το αρχείο αυτό έχει άλλες απαντήσεις. Αποδώστε το αρχείο στον ΑΜ {id} για να μετρήσει αυτό, χωρίς ποινή καθυστέρησης· ή παραβλέψτε το για να μετρήσουν οι διαδικτυακές απαντήσεις."
set_aside:
  en: "This hand-in of {id} does not count, because you chose {winner}. Ignore it; or, to let it count, take that choice back."
  el: "Η παράδοση αυτή του ΑΜ {id} δεν μετρά, επειδή επιλέξατε το {winner}. Παραβλέψτε την· ή, για να μπορεί να μετρήσει, αναιρέστε εκείνη την επιλογή."
may_be_better:
  en: "Attempt {counted} of {id} counts, but attempt {attempt} may be better: it has answers that could not be read ({labels}). Settle them on the student's page; or give this hand-in to {id} to count it, or ignore it."
  el: "Μετρά η προσπάθεια {counted} του ΑΜ {id}, αλλά η προσπάθεια {attempt} ίσως είναι καλύτερη: έχει απαντήσεις που δεν διαβάστηκαν ({labels}). Αποφασίστε για αυτές στη σελίδα του εξεταζομένου· ή αποδώστε την παράδοση στον ΑΜ {id} για να μετρήσει, ή παραβλέψτε την."
abandoned:
  en: "The last attempt of {id} counts, but attempt {attempt} was never handed in, and attempt {better} earned more. Give this one to {id} to agree, or ignore it."
  el: "Μετρά η τελευταία προσπάθεια του ΑΜ {id}, αλλά η προσπάθεια {attempt} δεν παραδόθηκε ποτέ και η προσπάθεια {better} πήρε περισσότερες μονάδες. Αν συμφωνείτε, αποδώστε την στον ΑΜ {id}· αλλιώς παραβλέψτε την."
only_photos:
  en: "{id} handed in photos and typed no answer. If the photos hold the answers, type them in for the student; if not, give this hand-in to {id} to count it as it is."
  el: "Ο ΑΜ {id} παρέδωσε φωτογραφίες χωρίς να πληκτρολογήσει καμία απάντηση. Αν οι απαντήσεις είναι στις φωτογραφίες, πληκτρολογήστε τις εσείς· αλλιώς αποδώστε την παράδοση στον ΑΜ {id} για να μετρήσει όπως είναι."
numbers_lost:
  en: "The exam's record no longer holds the numbers that this hand-in answers. Bring back the latest copy of key.json, or ignore the hand-in."
  el: "Το αρχείο της εξέτασης δεν περιέχει πια τα δεδομένα στα οποία απαντά αυτή η παράδοση. Επαναφέρετε το πιο πρόσφατο αντίγραφο του key.json ή παραβλέψτε την παράδοση."
  page_en: The exam's record no longer holds the numbers that this hand-in answers. Bring back the latest copy of the exam's folder, or ignore the hand-in.
  page_el: Το αρχείο της εξέτασης δεν περιέχει πια τα δεδομένα στα οποία απαντά αυτή η παράδοση. Επαναφέρετε το πιο πρόσφατο αντίγραφο του φακέλου της ή παραβλέψτε την παράδοση.
adjusted_other:
  en: "You changed the total of {id} by {points} for another hand-in than the one that now counts. The change still counts. Give it again to keep it, or change it; in overrides.yaml, add 'seen: {seen}' beside 'adjust' to keep it."
  el: "Μεταβάλατε το σύνολο των μονάδων του ΑΜ {id} κατά {points} για άλλη παράδοση από αυτήν που μετρά τώρα. Η μεταβολή εξακολουθεί να μετρά. Δώστε την ξανά για να μείνει, ή αλλάξτε την· στο overrides.yaml, για να μείνει, προσθέστε «seen: {seen}» δίπλα στο «adjust»."
  page_en: You changed the total of {id} by {points} for another hand-in than the one that now counts. The change still counts. Give it again to keep it, or change it.
  page_el: Μεταβάλατε το σύνολο των μονάδων του ΑΜ {id} κατά {points} για άλλη παράδοση από αυτήν που μετρά τώρα. Η μεταβολή εξακολουθεί να μετρά. Δώστε την ξανά για να μείνει, ή αλλάξτε την.

# Warnings
at_work:
  en: "Still at work online, and not handed in yet ({count}): {students}. What they have saved counts when they hand it in or their time runs out."
  el: "Απαντούν ακόμη διαδικτυακά και δεν έχουν παραδώσει ({count}): {students}. Ό,τι έχουν αποθηκεύσει θα μετρήσει όταν το παραδώσουν ή όταν λήξει ο χρόνος τους."
may_try_again:
  en: "Students who have handed in and can still try again: {count}. Their grades may change, and their feedback shows the keys, so do not send it yet."
  el: "Εξεταζόμενοι που έχουν παραδώσει και μπορούν να προσπαθήσουν ξανά: {count}. Οι βαθμοί τους ίσως αλλάξουν, και η ανατροφοδότησή τους δείχνει τις σωστές απαντήσεις, γι’ αυτό μην τη στείλετε ακόμη."
left_behind:
  en: "Some of your decisions or points for these students were about another hand-in than the one that counts, and do not apply to it ({count}): {students}."
  el: "Ορισμένες αποφάσεις ή μονάδες που δώσατε για τους εξής αφορούσαν άλλη παράδοση από αυτήν που μετρά, και δεν ισχύουν για αυτήν ({count}): {students}."
links_stopped:
  en: "The earlier exam was open online, and its links no longer work. Open the new one and send the new links."
  el: "Η προηγούμενη εξέταση ήταν ανοιχτή διαδικτυακά και οι σύνδεσμοί της δεν ισχύουν πια. Ανοίξτε τη νέα και στείλτε τους νέους συνδέσμους."
answers_moved:
  en: "Students who had already answered it online: {count}. Their answers do not count for the new exam. They are kept in {folder}, which can still be graded."
  el: "Εξεταζόμενοι που είχαν ήδη απαντήσει διαδικτυακά: {count}. Οι απαντήσεις τους δεν μετρούν στη νέα εξέταση. Φυλάσσονται στο {folder}, που μπορεί ακόμη να βαθμολογηθεί."

# Tables and the instructor's pages
attempt: {en: Attempt, el: Προσπάθεια}
attempt_number: {en: "Attempt {number}", el: "Προσπάθεια {number}"}
attempts: {en: Online attempts, el: Διαδικτυακές προσπάθειες}
days_late: {en: Days late, el: Ημέρες καθυστέρησης}
late_penalty: {en: Late penalty, el: Ποινή καθυστέρησης}
state_at_work: {en: still at work, el: απαντά ακόμη}
counts: {en: counts, el: μετρά}
not_counting: {en: "This attempt is not the one that counts.", el: "Η προσπάθεια αυτή δεν είναι εκείνη που μετρά."}
count_this: {en: "Count attempt {number}", el: "Να μετρήσει η προσπάθεια {number}"}
ignore_this: {en: "Ignore attempt {number}", el: "Παράβλεψη της προσπάθειας {number}"}
photo: {en: "Photo {number} of the working", el: "Φωτογραφία {number} της λύσης"}
