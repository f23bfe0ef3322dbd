title: {en: Bearings, el: Έδρανα}
order: 60
