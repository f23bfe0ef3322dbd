title: {en: Choosing a kind of bearing, el: Επιλογή είδους εδράνου}
level: 2
question: matching
text:
  en: Match each duty to the bearing that suits it best.
  el: Αντιστοιχίστε κάθε απαίτηση με το καταλληλότερο έδρανο.
pairs:
  - item: {en: "Radial load, very little radial space", el: "Ακτινικό φορτίο, ελάχιστος ακτινικός χώρος"}
    match: {en: Needle bearing, el: Βελονοειδές έδρανο}
  - item: {en: Heavy radial and axial loads together, el: Μεγάλο ακτινικό και αξονικό φορτίο μαζί}
    match: {en: Tapered roller bearing, el: Έδρανο με κωνικούς κυλίνδρους}
  - item: {en: Axial load alone, el: Μόνο αξονικό φορτίο}
    match: {en: Thrust ball bearing, el: Αξονικό ένσφαιρο έδρανο}
  - item:
      en: Moderate radial load, high speed, low cost
      el: Μέτριο ακτινικό φορτίο, πολλές στροφές, χαμηλό κόστος
    match: {en: Deep-groove ball bearing, el: Ένσφαιρο έδρανο με βαθύ αύλακα}
explain:
  en: >-
    Needles are thin, tapered rollers take radial and axial load together, a thrust bearing takes only axial load,
    and the
    deep-groove bearing is the cheap all-rounder.
  el: >-
    Οι βελόνες είναι λεπτές, οι κωνικοί κύλινδροι δέχονται σύνθετο φορτίο, το αξονικό έδρανο μόνο αξονικό, ενώ το
    ένσφαιρο με βαθύ αύλακα είναι η φθηνή λύση γενικής χρήσης.
