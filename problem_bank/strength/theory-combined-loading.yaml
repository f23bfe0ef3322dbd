title: {en: Bending with torsion, el: Κάμψη και στρέψη μαζί}
level: 2
question: true-false
text:
  en: >-
    Under bending with torsion, the equivalent stress is the simple sum of the bending stress and the torsional
    stress.
  el: Σε ταυτόχρονη κάμψη και στρέψη, η ισοδύναμη τάση είναι το απλό άθροισμα της τάσης κάμψης και της τάσης στρέψης.
answer: no
explain:
  en: >-
    One is a normal stress and the other a shear stress, so a failure criterion combines them: $σ_v = \sqrt{σ_b^2 +
    3 (α_0 τ)^2}$.
  el: >-
    Η μία τάση είναι ορθή και η άλλη διατμητική, γι' αυτό συνδυάζονται με κριτήριο αστοχίας: $σ_v = \sqrt{σ_b^2 + 3
    (α_0 τ)^2}$.
