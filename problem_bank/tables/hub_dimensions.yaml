title: {en: Hub length $L$ and outside diameter $D$ as multiples of $d$, el: Μήκος $L$ και εξωτερική διάμετρος $D$ πλήμνης ως πολλαπλάσια του $d$}
columns:
  connection: {en: Connection, el: Σύνδεση}
  material: {en: Hub, el: Πλήμνη}
  length_min: {heading: {en: $L / d$ from, el: $L / d$ από}, decimals: 1}
  length_max: {heading: {en: to, el: έως}, decimals: 1}
  outside_min: {heading: {en: $D / d$ from, el: $D / d$ από}, decimals: 1}
  outside_max: {heading: {en: to, el: έως}, decimals: 1}
words:
  parallel_key: {en: parallel key, el: παράλληλη σφήνα}
  taper_key: {en: taper key, el: κωνική σφήνα}
  spline: {en: spline, el: πολύσφηνο}
  press_fit: {en: taper seat or press fit, el: κωνική ή πρεσαριστή συναρμογή}
  sliding: {en: sliding hub, el: ολισθαίνουσα πλήμνη}
  free_running: {en: free-running hub, el: ελεύθερα περιστρεφόμενη πλήμνη}
  steel: {en: steel or cast steel, el: χάλυβας ή χυτοχάλυβας}
  cast_iron: {en: cast iron, el: χυτοσίδηρος}
