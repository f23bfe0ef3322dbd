title: {en: Tolerances and fits, el: Ανοχές και συναρμογές}
order: 10
