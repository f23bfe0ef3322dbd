title: {en: Standard diameters of V-belt pulleys, el: Τυποποιημένες διάμετροι τροχαλιών για τραπεζοειδείς ιμάντες}
columns:
  diameter: $d$
where: row.diameter >= 63 [mm]
