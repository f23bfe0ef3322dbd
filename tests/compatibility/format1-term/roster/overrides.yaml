# Your own decisions. They apply at every run of 'grader grade'. For example:
#
# files:                              # by the name in the review list
#   "download.zip/answers.txt": "0012345"
#   "download.zip/photo.jpg": ignore
# students:
#   "0012345":
#     adjust: -2                      # points added to the total
#     comment: Handed in late.
#     answers:                        # by problem and step, or by the label on the sheet
#       keys/check.pressure: {points: 1.5, comment: Right method.}
#       2b: {answer: "132.6"}         # marked in place of what was typed
#       4c: ignore                    # a label that the sheet does not have
format: 1
files:
  moodle.zip/Sample Kappa_38_assignsubmission_file/answers.txt: '1108'
  moodle.zip/Sample Sigma_40_assignsubmission_file/photo.jpg: '1110'
  moodle.zip/Sample Alphason_41_assignsubmission_file/photo.jpg: '1111'
  moodle.zip/Sample Betason_42_assignsubmission_file/photo.jpg: ignore
  moodle.zip/Sample Deltason_44_assignsubmission_file/answers.txt: '1114'
  moodle.zip/Sample Zetason_46_assignsubmission_file/answers.txt: '1116'
  moodle.zip/Sample Kappason_48_assignsubmission_file/answers.txt: '1118'
  moodle.zip/Sample Alphaides_51_assignsubmission_file/answers.txt: '1121'
  moodle.zip/Sample Deltaides_54_assignsubmission_file/a.txt: '1124'
  table.csv, row 4: ignore
  table.csv, row 5: '1131'
  other-class.csv: ignore
  bundle.zip: '1133'
  mail/answers.txt: '1134'
  canvas.zip/samplekappaakis_538_9003_a.txt: ignore
  deleted/ignored: ignore
  deleted/1142.pdf: '1142'
  deleted/mistyped.jpg: '7777'
  deleted/mistyped.txt: '7777'
  never-read.txt: ignore
  late.zip/no name.txt: '1147'
students:
  '1103':
    answers:
      1b:
        answer: '4'
  '1104':
    answers:
      own/splice.count:
        points: 1.5
        comment: Right method.
  '1105':
    answers:
      1b:
        answer: ''
  '1107':
    answers:
      4c:
        answer: ''
  '1111':
    answers:
      1a:
        answer: '28.27'
      1b:
        answer: '4'
      1c:
        answer: '121.6'
      1d:
        answer: 'yes'
  '1126':
    answers:
      1a:
        answer: '21.11'
      1b:
        points: 0.0
  '1127':
    adjust: -2.0
    comment: Εκπρόθεσμη υποβολή.
    answers:
      1a:
        comment: Check the area.
  '1128':
    adjust: -0.5
