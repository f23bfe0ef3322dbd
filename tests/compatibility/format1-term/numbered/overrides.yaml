# Οι δικές σας αποφάσεις. Ισχύουν σε κάθε εκτέλεση του «grader grade». Για παράδειγμα:
#
# files:                              # με το όνομα της λίστας ελέγχου
#   "download.zip/answers.txt": "0012345"
#   "download.zip/photo.jpg": ignore
# students:
#   "0012345":
#     adjust: -2                      # μονάδες που προστίθενται στο σύνολο
#     comment: Εκπρόθεσμη υποβολή.
#     answers:                        # με θέμα και βήμα, ή με την ετικέτα του φύλλου
#       keys/check.pressure: {points: 1.5, comment: Σωστή μέθοδος.}
#       2b: {answer: "132.6"}         # βαθμολογείται στη θέση αυτού που γράφτηκε
#       4c: ignore                    # ετικέτα που δεν υπάρχει στο φύλλο
format: 1
files:
  groups/d.txt: 2004, variant 3
  groups/f.txt: 2006, variant 1
students:
  '2002':
    adjust: 1.0
    comment: Προφορική εξέταση.
    answers:
      own/splice.capacity:
        points: 1.25
        comment: Σωστή μέθοδος.
