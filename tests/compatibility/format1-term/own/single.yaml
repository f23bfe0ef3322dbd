
title: Single
question: single
text: Which area bears?
options: [{en: $d l$, el: $d l$, right: true}, "$\\frac{d}{l}$", "none; really ~ none"]
explain: The projected one.
