title: {en: A key with a head, el: Σφήνα με προεξοχή}
level: 2
question: single
text:
  en: What is the projection at the thick end of this key for?
  el: Σε τι χρησιμεύει η προεξοχή στο παχύ άκρο της σφήνας του σχήματος;
figure: key_kinds(only=3)
options:
  - {en: Pulling the key out again, el: Στην εξαγωγή της σφήνας, right: yes}
  - {en: Carrying most of the torque, el: Στη μεταφορά της ροπής}
  - {en: Centring the hub on the shaft, el: Στο κεντράρισμα της πλήμνης}
  - {en: Balancing the turning shaft, el: Στη ζυγοστάθμιση της ατράκτου}
explain:
  en: The gib head gives a tool a grip when the key cannot be driven out from its other end.
  el: Ο όνυχας δίνει λαβή στο εργαλείο όταν η σφήνα δεν μπορεί να χτυπηθεί προς τα έξω από το άλλο άκρο της.
