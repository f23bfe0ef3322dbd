# Starting the server
port_taken:
  en: "Port {port} is taken, perhaps by a grader that is already running. Choose another with --port, or stop that program."
  el: "Η θύρα {port} είναι κατειλημμένη, ίσως από ένα grader που ήδη εκτελείται. Επιλέξτε άλλη με το --port ή τερματίστε εκείνο το πρόγραμμα."
port_refused:
  en: "The system does not allow port {port}. Choose another with --port, such as 8080."
  el: "Το σύστημα δεν επιτρέπει τη θύρα {port}. Επιλέξτε άλλη με το --port, π.χ. την 8080."
bad_host:
  en: "'{host}' is not an address of this computer. Check --host; 0.0.0.0 stands for all its addresses."
  el: "Το «{host}» δεν είναι διεύθυνση αυτού του υπολογιστή. Ελέγξτε το --host· το 0.0.0.0 σημαίνει όλες τις διευθύνσεις του."
other_port:
  en: "Port {usual} is not free, so practice and homework are on port {port} this time. Links that name port {usual} do not lead here."
  el: "Η θύρα {usual} δεν είναι ελεύθερη, γι’ αυτό η εξάσκηση και οι εργασίες βρίσκονται αυτή τη φορά στη θύρα {port}. Οι σύνδεσμοι που γράφουν τη θύρα {usual} δεν οδηγούν εδώ."
starting:
  en: "grader is starting. The browser will open in a moment."
  el: "Το grader ξεκινά. Το πρόγραμμα περιήγησης θα ανοίξει σε λίγο."
already_running:
  en: "grader is already running, at {url}"
  el: "Το grader εκτελείται ήδη, στη διεύθυνση {url}"
keep_window:
  en: "Keep this window open while you work in the browser. Closing it stops grader."
  el: "Αφήστε αυτό το παράθυρο ανοιχτό όσο δουλεύετε στο πρόγραμμα περιήγησης. Αν το κλείσετε, το grader σταματά."
no_browser:
  en: "No browser could be opened. Copy the instructor's address into one."
  el: "Δεν ήταν δυνατό να ανοίξει πρόγραμμα περιήγησης. Αντιγράψτε σε ένα τη διεύθυνση του διδάσκοντα."
shortcut:
  en: "Double-click {path} to start grader."
  el: "Κάντε διπλό κλικ στο {path} για να ξεκινήσει το grader."
