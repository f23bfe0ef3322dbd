title: {en: Strength of materials, el: Αντοχή υλικών}
order: 20
