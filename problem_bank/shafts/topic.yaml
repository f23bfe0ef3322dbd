title: {en: Shafts, el: Άτρακτοι}
order: 90
