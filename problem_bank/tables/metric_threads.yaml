title: {en: ISO metric coarse threads, el: Μετρικά σπειρώματα ISO κανονικού βήματος}
columns:
  thread: {en: Thread, el: Σπείρωμα}
  choice: {en: Choice, el: Σειρά προτίμησης}
  pitch: {en: Pitch, el: Βήμα}
  core: {heading: {en: Core $d_1$, el: Πυρήνας $d_1$}, decimals: 3}
  stress_area: {heading: $A_s$, decimals: 2}
where: row.diameter >= 6 [mm]
note:
  en: The number after M is the nominal diameter $d$ in mm. $A_s$ is the stress area.
  el: Ο αριθμός μετά το M είναι η ονομαστική διάμετρος $d$ σε mm. $A_s$ είναι η διατομή τάσης.
