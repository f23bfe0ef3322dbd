title: {en: Keys, el: Σφήνες}
order: 50
