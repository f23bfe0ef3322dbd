kept: {en: "What you typed earlier is back in the form. It is not saved yet.", el: "Ό,τι είχατε γράψει επανήλθε στη φόρμα. Δεν έχει αποθηκευτεί ακόμη."}
discard: {en: "Discard it", el: "Απόρριψη"}
