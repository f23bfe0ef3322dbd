title: {en: Bolts, el: Κοχλιώσεις}
order: 40
