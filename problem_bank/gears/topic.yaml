title: {en: Gears, el: Οδοντωτοί τροχοί}
order: 80
