title: {en: The size of a hub, el: Διαστάσεις πλήμνης}
level: 1

given:
  diameter: {symbol: d, unit: mm, range: [20, 120]}
  connection:
    options:
      parallel_key: {en: is fixed by a parallel key, el: στερεώνεται με παράλληλη σφήνα}
      taper_key: {en: is fixed by a taper key, el: στερεώνεται με κωνική σφήνα}
      spline: {en: is fixed by a spline, el: στερεώνεται με πολύσφηνο}
      press_fit: {en: is fixed by a press fit, el: στερεώνεται με πρεσαριστή συναρμογή}
      sliding: {en: slides along the shaft, el: ολισθαίνει κατά μήκος της ατράκτου}
      free_running: {en: turns freely on the shaft, el: περιστρέφεται ελεύθερα πάνω στην άτρακτο}
  material:
    options:
      steel: {en: steel, el: χάλυβα}
      cast_iron: {en: cast iron, el: χυτοσίδηρο}
  other: {formula: '"cast_iron" if material == "steel" else "steel"', hidden: yes}

steps:
  shortest:
    symbol: L_min
    unit: mm
    formula: lookup(hub_dimensions.length_min, connection=connection, material=material) * diameter
    ask: {en: the least length of the hub, el: το ελάχιστο μήκος της πλήμνης}
    explain: {en: The lower factor for the length times the diameter., el: Ο μικρότερος συντελεστής μήκους επί τη διάμετρο.}
    mistakes:
      other-material:
        formula: lookup(hub_dimensions.length_min, connection=connection, material=other) * diameter
        say: {en: This is the row of the other material., el: Αυτή είναι η γραμμή του άλλου υλικού.}
  longest:
    symbol: L_max
    unit: mm
    formula: lookup(hub_dimensions.length_max, connection=connection, material=material) * diameter
    ask: {en: its greatest length, el: το μέγιστο μήκος της}
    explain: {en: The upper factor is for weaker materials., el: Ο μεγαλύτερος συντελεστής αφορά υλικά μικρότερης αντοχής.}
    mistakes:
      other-material:
        formula: lookup(hub_dimensions.length_max, connection=connection, material=other) * diameter
        say: {en: This is the row of the other material., el: Αυτή είναι η γραμμή του άλλου υλικού.}
  smallest:
    symbol: D_min
    unit: mm
    formula: lookup(hub_dimensions.outside_min, connection=connection, material=material) * diameter
    ask: {en: its least outside diameter, el: την ελάχιστη εξωτερική διάμετρό της}
    explain: {en: The lower factor for the outside diameter., el: Ο μικρότερος συντελεστής εξωτερικής διαμέτρου.}
    mistakes:
      other-material:
        formula: lookup(hub_dimensions.outside_min, connection=connection, material=other) * diameter
        say: {en: This is the row of the other material., el: Αυτή είναι η γραμμή του άλλου υλικού.}
  largest:
    symbol: D_max
    unit: mm
    formula: lookup(hub_dimensions.outside_max, connection=connection, material=material) * diameter
    ask: {en: its greatest outside diameter, el: τη μέγιστη εξωτερική διάμετρό της}
    explain: {en: The upper factor for the outside diameter., el: Ο μεγαλύτερος συντελεστής εξωτερικής διαμέτρου.}
    mistakes:
      other-material:
        formula: lookup(hub_dimensions.outside_max, connection=connection, material=other) * diameter
        say: {en: This is the row of the other material., el: Αυτή είναι η γραμμή του άλλου υλικού.}

tables: [hub_dimensions]

text:
  en: >
    A gear has a hub of {{ material }}, which {{ connection }}. The
    {% if connection == "spline" %}spline's core{% else %}shaft's{% endif %} diameter is {{ diameter }}.
    Use the table's ranges, and do not round. Find:
  el: >
    Ένας οδοντωτός τροχός έχει πλήμνη από {{ material }}, που {{ connection }}. Η διάμετρος
    {% if connection == "spline" %}του πυρήνα του πολύσφηνου{% else %}της ατράκτου{% endif %} είναι {{ diameter }}.
    Χρησιμοποιήστε τα όρια του πίνακα, χωρίς στρογγύλευση. Να βρείτε:
