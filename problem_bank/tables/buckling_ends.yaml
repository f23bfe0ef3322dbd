title: {en: Buckling length over real length, el: Λόγος του μήκους λυγισμού προς το πραγματικό μήκος}
columns:
  ends: {en: Ends, el: Στήριξη των άκρων}
  factor: $β$
words:
  fixed-free: {en: fixed and free, el: πάκτωση και ελεύθερο άκρο}
  pinned-pinned: {en: both pinned, el: δύο αρθρώσεις}
  fixed-pinned: {en: fixed and pinned, el: πάκτωση και άρθρωση}
  fixed-fixed: {en: both fixed, el: δύο πακτώσεις}
