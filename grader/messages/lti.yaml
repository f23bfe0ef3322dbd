not_installed:
  en: 'Connecting to an LMS needs an extra part of the program. In the folder that you downloaded, run: python3 run.py lti list; or, if you installed with pip: pip install ".[lti]"'
  el: 'Η σύνδεση με πλατφόρμα χρειάζεται ένα πρόσθετο του προγράμματος. Στον φάκελο που κατεβάσατε εκτελέστε: python3 run.py lti list ή, αν η εγκατάσταση έγινε με pip: pip install ".[lti]"'
  page_en: Connecting to an LMS needs an extra part of the program. Ask whoever installed grader to add the part 'lti'.
  page_el: Η σύνδεση με πλατφόρμα χρειάζεται ένα πρόσθετο του προγράμματος. Ζητήστε από όποιον εγκατέστησε το grader να προσθέσει το «lti».
store_failed:
  en: "The list of LMS connections cannot be read or written ({cause}). Check the disk's free space, or restore the file from a backup."
  el: "Η λίστα των συνδέσεων με πλατφόρμες δεν διαβάζεται ή δεν γράφεται ({cause}). Ελέγξτε τον ελεύθερο χώρο του δίσκου ή επαναφέρετε το αρχείο από αντίγραφο ασφαλείας."

# A launch that is refused.
not_opened: {en: "This could not be opened", el: "Ο σύνδεσμος δεν άνοιξε"}
not_from_lms:
  en: "This address works only from a link in your course. Go back to the course, and open the link there."
  el: "Η διεύθυνση αυτή λειτουργεί μόνο από σύνδεσμο του μαθήματός σας. Επιστρέψτε στο μάθημα και ανοίξτε τον σύνδεσμο από εκεί."
unknown_platform:
  en: "This LMS is not registered here (issuer {issuer}, client ID {client}). Tell your instructor, who can register it."
  el: "Η πλατφόρμα αυτή δεν έχει καταχωριστεί εδώ (εκδότης {issuer}, client ID {client}). Ενημερώστε τον διδάσκοντα, για να την καταχωρίσει."
unknown_deployment:
  en: "The LMS gave the deployment ID {deployment}, which is not registered here. Tell your instructor, who can register it."
  el: "Η πλατφόρμα έδωσε το deployment ID {deployment}, που δεν έχει καταχωριστεί εδώ. Ενημερώστε τον διδάσκοντα, για να το καταχωρίσει."
used:
  en: "This sign-in was used already, or did not begin here. Go back to the course, and open the link again. Your saved answers are safe."
  el: "Η είσοδος αυτή έχει ήδη χρησιμοποιηθεί ή δεν ξεκίνησε από εδώ. Επιστρέψτε στο μάθημα και ανοίξτε ξανά τον σύνδεσμο. Οι αποθηκευμένες απαντήσεις σας δεν χάθηκαν."
expired:
  en: "This sign-in has expired. Go back to the course, and open the link again. If that does not help, tell your instructor that the server's clock may be wrong."
  el: "Η είσοδος αυτή έχει λήξει. Επιστρέψτε στο μάθημα και ανοίξτε ξανά τον σύνδεσμο. Αν το πρόβλημα παραμένει, πείτε στον διδάσκοντα ότι το ρολόι του διακομιστή ίσως είναι λάθος."
from_the_future:
  en: "This sign-in is dated in the future. Tell your instructor that the clocks of this server and of the LMS disagree."
  el: "Η είσοδος αυτή έχει μελλοντική ώρα. Πείτε στον διδάσκοντα ότι το ρολόι αυτού του διακομιστή δεν συμφωνεί με το ρολόι της πλατφόρμας."
wrongly_signed:
  en: "This sign-in does not carry the LMS's signature. Open the link in your course again. If that does not help, tell your instructor."
  el: "Η είσοδος αυτή δεν φέρει την υπογραφή της πλατφόρμας. Ανοίξτε ξανά τον σύνδεσμο του μαθήματος. Αν το πρόβλημα παραμένει, ενημερώστε τον διδάσκοντα."
other_audience:
  en: "This sign-in was meant for another tool. Open the link in your course again. If that does not help, tell your instructor."
  el: "Η είσοδος αυτή προοριζόταν για άλλο εργαλείο. Ανοίξτε ξανά τον σύνδεσμο του μαθήματος. Αν το πρόβλημα παραμένει, ενημερώστε τον διδάσκοντα."
other_issuer:
  en: "This sign-in comes from another LMS than the one where it began. Open the link in your course again."
  el: "Η είσοδος αυτή προέρχεται από άλλη πλατφόρμα και όχι από εκείνη όπου ξεκίνησε. Ανοίξτε ξανά τον σύνδεσμο του μαθήματος."
malformed:
  en: "The LMS's message is incomplete or damaged ({cause}). Open the link in your course again. If that does not help, tell your instructor."
  el: "Το μήνυμα της πλατφόρμας είναι ελλιπές ή αλλοιωμένο ({cause}). Ανοίξτε ξανά τον σύνδεσμο του μαθήματος. Αν το πρόβλημα παραμένει, ενημερώστε τον διδάσκοντα."
platform_said:
  en: "The LMS did not sign you in ({cause}). Log in to it again, and open the link in your course."
  el: "Η πλατφόρμα δεν ολοκλήρωσε την είσοδο ({cause}). Συνδεθείτε ξανά σε αυτήν και ανοίξτε τον σύνδεσμο του μαθήματος."
no_keys:
  en: "The LMS's public keys could not be fetched from {address}. Try again in a few minutes. If that does not help, tell your instructor."
  el: "Δεν ήταν δυνατή η λήψη των δημόσιων κλειδιών της πλατφόρμας από το {address}. Δοκιμάστε ξανά σε λίγα λεπτά. Αν το πρόβλημα παραμένει, ενημερώστε τον διδάσκοντα."
other_message:
  en: "The LMS asked for something that this tool does not offer. Open the homework through its link in the course."
  el: "Η πλατφόρμα ζήτησε κάτι που το εργαλείο αυτό δεν προσφέρει. Ανοίξτε την εργασία από τον σύνδεσμό της στο μάθημα."
no_course:
  en: "This link does not lie in a course. Add it to a course, and open it there."
  el: "Ο σύνδεσμος αυτός δεν ανήκει σε μάθημα. Προσθέστε τον σε ένα μάθημα και ανοίξτε τον από εκεί."
foreign_return:
  en: "The LMS asked for a reply at {address}, which is not its registered address. Register it again with the address that your browser shows for it."
  el: "Η πλατφόρμα ζήτησε απάντηση στο {address}, που δεν είναι η καταχωρισμένη διεύθυνσή της. Καταχωρίστε την ξανά με τη διεύθυνση που δείχνει γι’ αυτήν το πρόγραμμα περιήγησης."
instructors_only:
  en: "Only an instructor of this course can add a link."
  el: "Σύνδεσμο μπορεί να προσθέσει μόνο διδάσκων αυτού του μαθήματος."
no_role:
  en: "Only this course's students and instructors can open the homework. Ask the instructor to enrol you."
  el: "Την εργασία ανοίγουν μόνο οι φοιτητές και οι διδάσκοντες του μαθήματος. Ζητήστε από τον διδάσκοντα να σας εγγράψει."
not_ready:
  en: "This homework is not ready in this course yet. Your instructor must open this link once, to set it up."
  el: "Η εργασία δεν είναι ακόμη έτοιμη σε αυτό το μάθημα. Ο διδάσκων πρέπει να ανοίξει μία φορά τον σύνδεσμο, για να τη ρυθμίσει."
shut_out:
  en: "Your access to this homework was withdrawn. Ask your instructor."
  el: "Η πρόσβασή σας σε αυτή την εργασία έχει ανακληθεί. Απευθυνθείτε στον διδάσκοντα."
busy:
  en: "The homework is being changed just now. Open the link in your course again in a minute."
  el: "Αυτή τη στιγμή γίνονται αλλαγές στην εργασία. Ανοίξτε ξανά τον σύνδεσμο του μαθήματος σε ένα λεπτό."
page_too_old:
  en: "This page has been open too long. Go back to the course, and open it again."
  el: "Η σελίδα έμεινε ανοιχτή πολλή ώρα. Επιστρέψτε στο μάθημα και ανοίξτε την ξανά."
not_granted:
  en: "This homework was not given to this course. Ask its owner for a code."
  el: "Η εργασία αυτή δεν έχει διατεθεί σε αυτό το μάθημα. Ζητήστε κωδικό από τον δημιουργό της."

# The pages inside the LMS.
what_opens: {en: "What shall this link open?", el: "Τι θα ανοίγει αυτός ο σύνδεσμος;"}
link_from_elsewhere:
  en: "This link was made for another course, or its homework is no longer here. Enter a code from the homework's owner. Students cannot open the link until then."
  el: "Ο σύνδεσμος δημιουργήθηκε για άλλο μάθημα ή η εργασία του δεν υπάρχει πια εδώ. Δώστε κωδικό από τον δημιουργό της εργασίας. Ως τότε οι φοιτητές δεν μπορούν να τον ανοίξουν."
homeworks: {en: "This course's homeworks", el: "Οι εργασίες του μαθήματος"}
untitled: {en: Homework, el: Εργασία}
choose: {en: Choose, el: Επιλογή}
add_homeworks: {en: "Add homeworks to this course", el: "Προσθήκη εργασιών στο μάθημα"}
field_code: {en: Code, el: Κωδικός}
about_code:
  en: "Whoever set the homework makes the code on the instructor's pages, under “Connect to an LMS”."
  el: "Τον κωδικό τον δημιουργεί ο διδάσκων που έβαλε την εργασία, στις σελίδες του διδάσκοντα, στη «Σύνδεση με πλατφόρμα»."
enter_code: {en: Add, el: Προσθήκη}
bad_code:
  en: "This code is mistyped, used or too old. Check it, or get a new one."
  el: "Ο κωδικός είναι λάθος, έχει χρησιμοποιηθεί ή έχει λήξει. Ελέγξτε τον ή ζητήστε νέο."
link_practice: {en: "Link to practice", el: "Σύνδεσμος για εξάσκηση"}
practice_in: {en: "Practice: {topic}", el: "Εξάσκηση: {topic}"}
practice_apart: {en: "Practice opens in a window of its own, where it can keep your progress.", el: "Η εξάσκηση ανοίγει σε δικό της παράθυρο, όπου μπορεί να κρατά την πρόοδό σας."}
open_practice: {en: "Open practice", el: "Άνοιγμα της εξάσκησης"}
back_to_course: {en: "Add it to the course", el: "Προσθήκη στο μάθημα"}
is_copy:
  en: "This course has a fresh copy of the homework, with new numbers and no earlier attempts. Set its dates. Students cannot open it until then."
  el: "Το μάθημα έχει νέο αντίγραφο της εργασίας, με άλλους αριθμούς και χωρίς παλαιότερες προσπάθειες. Ορίστε τις ημερομηνίες της. Ως τότε οι φοιτητές δεν μπορούν να την ανοίξουν."
is_ready: {en: "The link is ready. Each student who opens it gets their own paper.", el: "Ο σύνδεσμος είναι έτοιμος. Κάθε φοιτητής που τον ανοίγει παίρνει τα δικά του θέματα."}
handed_in: {en: "Handed in: {count} of {students}", el: "Παρέδωσαν: {count} από {students}"}
try: {en: "Try it as a student", el: "Δοκιμή ως φοιτητής"}
about_try: {en: "A trial is never graded or counted.", el: "Η δοκιμή δεν βαθμολογείται και δεν προσμετράται."}
dates: {en: Dates, el: Ημερομηνίες}
field_opens: {en: Opens, el: Έναρξη}
field_deadline: {en: Deadline, el: Προθεσμία}
about_opens: {en: "Leave it empty to open at once.", el: "Αφήστε το κενό για να ανοίξει αμέσως."}
about_deadline: {en: "Day/month/year and time, as in 15/1/2030 20:00. The zone is {zone}.", el: "Ημέρα/μήνας/έτος και ώρα, π.χ. 15/1/2030 20:00. Η ζώνη ώρας είναι {zone}."}
early_deadline: {en: "The deadline must lie in the future, and after the opening.", el: "Η προθεσμία πρέπει να είναι στο μέλλον και μετά την έναρξη."}
rest_elsewhere:
  en: "Marks, extensions and the other terms are on the instructor's pages."
  el: "Οι βαθμοί, οι παρατάσεις και οι υπόλοιποι όροι βρίσκονται στις σελίδες του διδάσκοντα."

# Registering.
connections: {en: "Connect to an LMS", el: "Σύνδεση με πλατφόρμα"}
about_connections:
  en: "Students open their homework from Moodle or Canvas, and their grades go back there. The LMS's administrator registers this program once, as an LTI 1.3 tool."
  el: "Οι φοιτητές ανοίγουν την εργασία τους από το Moodle ή το Canvas και οι βαθμοί τους επιστρέφουν εκεί. Ο διαχειριστής της πλατφόρμας καταχωρίζει μία φορά το πρόγραμμα ως εργαλείο LTI 1.3."
step_address: {en: "1. Say where this server is", el: "1. Δηλώστε τη διεύθυνση αυτού του διακομιστή"}
field_address: {en: "The address at which students reach this server", el: "Η διεύθυνση αυτού του διακομιστή για τους φοιτητές"}
about_address: {en: "For example https://homework.example.org", el: "Για παράδειγμα https://homework.example.org"}
step_enter: {en: "2. Enter these addresses in the LMS", el: "2. Δώστε αυτές τις διευθύνσεις στην πλατφόρμα"}
about_enter:
  en: "Add an external tool of version LTI 1.3. Switch on deep linking, the grades service and the members service, and share names and e-mail addresses."
  el: "Προσθέστε εξωτερικό εργαλείο έκδοσης LTI 1.3. Ενεργοποιήστε το Deep Linking, την υπηρεσία βαθμών και την υπηρεσία μελών, και επιτρέψτε την κοινοποίηση ονομάτων και διευθύνσεων e-mail."
enter_these: {en: "The addresses to enter in the LMS:", el: "Οι διευθύνσεις που δίνετε στην πλατφόρμα:"}
no_address_yet:
  en: "These work only on this computer. Give the server's own address with: grader lti address https://homework.example.org"
  el: "Αυτές λειτουργούν μόνο σε αυτόν τον υπολογιστή. Δηλώστε τη διεύθυνση του διακομιστή με: grader lti address https://homework.example.org"
  page_en: These work only on this computer. Fill in the server's own address first.
  page_el: Αυτές λειτουργούν μόνο σε αυτόν τον υπολογιστή. Συμπληρώστε πρώτα τη διεύθυνση του διακομιστή.
url_launch: {en: "Tool URL, redirection URI and content selection URL", el: "Διεύθυνση εργαλείου, ανακατεύθυνσης και επιλογής περιεχομένου (Tool URL, Redirection URI, Content Selection URL)"}
url_login: {en: "Initiate login URL", el: "Διεύθυνση έναρξης εισόδου (Initiate login URL)"}
url_keys: {en: "Public keyset URL", el: "Διεύθυνση δημόσιων κλειδιών (Public keyset URL)"}
step_register: {en: "3. Enter what the LMS then shows", el: "3. Συμπληρώστε όσα δείχνει κατόπιν η πλατφόρμα"}
field_kind: {en: LMS, el: Πλατφόρμα}
other_kind: {en: Another, el: Άλλη}
field_site: {en: "The LMS's address", el: "Η διεύθυνση της πλατφόρμας"}
about_site: {en: "Of its first page, for example https://moodle.example.org", el: "Η διεύθυνση της αρχικής της σελίδας, για παράδειγμα https://moodle.example.org"}
field_client_id: {en: Client ID, el: "Αναγνωριστικό πελάτη (Client ID)"}
field_deployments: {en: Deployment ID, el: "Αναγνωριστικό εγκατάστασης (Deployment ID)"}
about_deployments: {en: "If there are several, put commas between them.", el: "Αν είναι περισσότερα από ένα, χωρίστε τα με κόμμα."}
other_endpoints: {en: "More addresses: needed only for another LMS", el: "Περισσότερες διευθύνσεις: χρειάζονται μόνο για άλλη πλατφόρμα"}
field_issuer: {en: "Issuer (Platform ID)", el: "Εκδότης (Platform ID)"}
field_login_url: {en: "Authentication request URL", el: "Διεύθυνση ταυτοποίησης (Authentication request URL)"}
field_token_url: {en: "Access token URL", el: "Διεύθυνση διακριτικού πρόσβασης (Access token URL)"}
field_keys_url: {en: "The LMS's public keyset URL", el: "Διεύθυνση δημόσιων κλειδιών της πλατφόρμας (Public keyset URL)"}
register: {en: Register, el: Καταχώριση}
needed: {en: "Fill this in.", el: "Συμπληρώστε το."}
bad_address:
  en: "Write a whole web address that begins with https://, in Latin letters and without a question mark."
  el: "Γράψτε ολόκληρη τη διεύθυνση, με https:// στην αρχή, με λατινικούς χαρακτήρες και χωρίς το σύμβολο «?»."
needs_https:
  en: "The address must begin with https://. Plain http:// is taken only for this computer itself."
  el: "Η διεύθυνση πρέπει να αρχίζει με https://. Το απλό http:// γίνεται δεκτό μόνο για τον ίδιο τον υπολογιστή."
address_with_path:
  en: "Leave out what follows the server's name. The program needs a name of its own, such as https://homework.example.org."
  el: "Παραλείψτε ό,τι ακολουθεί το όνομα του διακομιστή. Το πρόγραμμα χρειάζεται δικό του όνομα, όπως https://homework.example.org."
registered: {en: "Registered {site} as platform {number}.", el: "Το {site} καταχωρίστηκε ως πλατφόρμα {number}."}
ids: {en: "Client ID {client}; deployment ID {deployments}", el: "Client ID {client}· deployment ID {deployments}"}
no_platforms: {en: "No LMS is registered in this folder.", el: "Σε αυτόν τον φάκελο δεν έχει καταχωριστεί πλατφόρμα."}
register_first:
  en: "No LMS is registered in this folder. Run this in the folder that the server runs in, after grader lti register."
  el: "Σε αυτόν τον φάκελο δεν έχει καταχωριστεί πλατφόρμα. Δώστε την εντολή στον φάκελο του διακομιστή, μετά το grader lti register."
  page_en: No LMS is registered yet. Register one under 'Connect to an LMS'.
  page_el: Δεν έχει καταχωριστεί ακόμη πλατφόρμα. Καταχωρίστε μία στη «Σύνδεση με πλατφόρμα».
no_such_platform:
  en: "No platform has the number {number}. grader lti list shows the numbers."
  el: "Καμία πλατφόρμα δεν έχει τον αριθμό {number}. Τους αριθμούς τούς δείχνει το grader lti list."
  page_en: This LMS is no longer registered. Reload the page.
  page_el: Η πλατφόρμα αυτή δεν είναι πια καταχωρισμένη. Ανανεώστε τη σελίδα.
remove: {en: "Remove this LMS", el: "Αφαίρεση της πλατφόρμας"}
about_remove:
  en: "All its links stop working, and it gets no more grades. The students' work stays here."
  el: "Όλοι οι σύνδεσμοί της παύουν να λειτουργούν και δεν της στέλνονται άλλοι βαθμοί. Οι απαντήσεις των φοιτητών παραμένουν εδώ."
removed: {en: "Removed {site}. The students' work stays.", el: "Το {site} αφαιρέθηκε. Οι απαντήσεις των φοιτητών παραμένουν."}

# Offering a homework to a course.
offer: {en: "Offer homeworks to a course", el: "Διάθεση εργασιών σε μάθημα"}
make_code: {en: "Make a code", el: "Δημιουργία κωδικού"}
tick_one: {en: "Tick at least one homework.", el: "Επιλέξτε τουλάχιστον μία εργασία."}
which_homeworks: {en: "Which homework?", el: "Ποιες εργασίες;"}
no_homeworks: {en: "No exam has been opened as a homework yet.", el: "Καμία εξέταση δεν έχει ανοίξει ακόμη ως εργασία."}
use_code:
  en: "In the LMS's course, add an activity with this tool, select its content, and enter this code. It serves one course, within {days} days."
  el: "Στο μάθημα της πλατφόρμας προσθέστε δραστηριότητα με αυτό το εργαλείο, επιλέξτε το περιεχόμενό της και δώστε αυτόν τον κωδικό. Ισχύει για ένα μάθημα και για {days} ημέρες."
outside_workspace:
  en: "This homework lies outside the server's folder, {workspace}. Move it there."
  el: "Η εργασία βρίσκεται έξω από τον φάκελο του διακομιστή, {workspace}. Μετακινήστε την εκεί."
withdraw: {en: "Withdraw it from this course", el: "Απόσυρση από αυτό το μάθημα"}
about_withdraw:
  en: "The course's links to this homework stop working, and it gets no more grades. The students' work stays here."
  el: "Οι σύνδεσμοι του μαθήματος προς την εργασία παύουν να λειτουργούν και δεν στέλνονται άλλοι βαθμοί. Οι απαντήσεις των φοιτητών παραμένουν εδώ."
withdrawn: {en: "No course links to this homework now. The students' work stays.", el: "Κανένα μάθημα δεν συνδέεται πια με την εργασία. Οι απαντήσεις των φοιτητών παραμένουν."}
not_linked: {en: "No course has this homework, so there is nothing to withdraw.", el: "Κανένα μάθημα δεν έχει αυτή την εργασία, άρα δεν υπάρχει τίποτα να αποσυρθεί."}
