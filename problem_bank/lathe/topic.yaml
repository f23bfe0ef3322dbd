title: {en: The lathe, el: Τόρνος}
order: 100
