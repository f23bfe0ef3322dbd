title: {en: Standard seat diameters and keyway depths, el: Τυποποιημένες διάμετροι ατράκτων και βάθη σφηνόδρομων}
columns:
  diameter: $d$
  depth: {heading: $t_1$, formula: keys.shaft_depth(row.diameter), unit: mm}
