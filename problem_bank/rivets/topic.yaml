title: {en: Rivets, el: Ηλώσεις}
order: 30
