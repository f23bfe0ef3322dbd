title: {en: Belt drives, el: Ιμαντοκίνηση}
order: 70
