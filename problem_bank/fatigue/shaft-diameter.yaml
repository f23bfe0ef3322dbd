title: {en: Shaft under varying bending and torsion, el: Άτρακτος σε μεταβαλλόμενη κάμψη και στρέψη}
level: 3

given:
  max_moment: {symbol: "M_{b,max}", unit: N*m, range: [200, 900], step: 20}
  min_moment: {symbol: "M_{b,min}", unit: N*m, range: [-0.6 * max_moment, 0.4 * max_moment], step: 10}
  max_torque: {symbol: "M_{t,max}", unit: N*m, range: [0.8 * max_moment, 1.6 * max_moment], step: 20}
  min_torque: {symbol: "M_{t,min}", unit: N*m, range: [0.05 * max_torque, 0.4 * max_torque], step: 10}
  tensile_strength: {symbol: S_u, unit: N/mm^2, range: [500, 900], step: 20}
  endurance_limit: {symbol: S_e, unit: N/mm^2, range: [0.2 * tensile_strength, 0.34 * tensile_strength], step: 5}
  safety: {symbol: n, one_of: [1.5, 1.8, 2, 2.5]}

steps:
  moment_amplitude:
    symbol: M_ba
    unit: N*m
    formula: (max_moment - min_moment) / 2
    explain: {en: Half the range of the bending moment., el: Το μισό της διακύμανσης της ροπής κάμψης.}
  moment_mean:
    symbol: M_bm
    unit: N*m
    formula: (max_moment + min_moment) / 2
    explain: {en: The mean bending moment., el: Η μέση ροπή κάμψης.}
  torque_amplitude:
    symbol: M_ta
    unit: N*m
    formula: (max_torque - min_torque) / 2
    explain: {en: Half the range of the torque., el: Το μισό της διακύμανσης της ροπής στρέψης.}
  torque_mean:
    symbol: M_tm
    unit: N*m
    formula: (max_torque + min_torque) / 2
    explain: {en: The mean torque., el: Η μέση ροπή στρέψης.}
  amplitude:
    symbol: M_va
    unit: N*m
    formula: sqrt(moment_amplitude^2 + 0.75 * torque_amplitude^2)
    ask: {en: the equivalent moment of the amplitudes, el: την ισοδύναμη ροπή των πλατών}
    explain: {en: The two amplitudes are combined., el: Συνθέτουμε τα δύο πλάτη.}
    mistakes:
      whole-range:
        formula: 2 * sqrt(moment_amplitude^2 + 0.75 * torque_amplitude^2)
        say: {en: An amplitude is half the range., el: Το πλάτος είναι το μισό της διακύμανσης.}
  mean:
    symbol: M_vm
    unit: N*m
    formula: sqrt(moment_mean^2 + 0.75 * torque_mean^2)
    ask: {en: the equivalent moment of the mean values, el: την ισοδύναμη ροπή των μέσων τιμών}
    explain: {en: The two mean values are combined., el: Συνθέτουμε τις δύο μέσες τιμές.}
    mistakes:
      added:
        formula: moment_mean + torque_mean
        say: {en: A bending moment and a torque cannot be added., el: Η ροπή κάμψης και η ροπή στρέψης δεν προστίθενται.}
  modulus:
    symbol: W_b
    unit: mm^3
    formula: fatigue.required_modulus(amplitude, mean, endurance_limit, tensile_strength, safety)
    ask: {en: the required section modulus in bending, el: την απαιτούμενη ροπή αντιστάσεως σε κάμψη}
    explain:
      en: Put $σ = M_v / W_b$ into Goodman's line, $σ_a / S_e + σ_m / S_u = 1 / n$.
      el: Θέτουμε $σ = M_v / W_b$ στην ευθεία Goodman, $σ_a / S_e + σ_m / S_u = 1 / n$.
    mistakes:
      no-mean:
        formula: safety * amplitude / endurance_limit
        say: {en: The mean moment was left out., el: Παραλείφθηκε η μέση ροπή.}
  diameter:
    symbol: d
    unit: mm
    formula: cbrt(32 * modulus / pi)
    also: [cbrt(modulus / 0.1)]
    ask: {en: "the required diameter, not rounded up", el: την απαιτούμενη διάμετρο χωρίς στρογγυλοποίηση}
    explain: {en: From $W_b = π d^3 / 32$., el: Από τη σχέση $W_b = π d^3 / 32$.}

figure: round_shaft(diameter=diameter, torque=max_torque, moment=max_moment)

text:
  en: >
    The bending moment on a solid shaft that only rocks to and fro varies between {{ min_moment }} and {{ max_moment }}. The torque varies in
    phase with it, between {{ min_torque }} and {{ max_torque }}. The tensile strength is {{ tensile_strength }}, and the shaft's own endurance
    limit, with all its factors and the notch, is {{ endurance_limit }}. Combine the amplitudes, and separately the mean values, by
    $M_v = \sqrt{M_b^2 + 0.75 * M_t^2}$. Use Goodman's line, with the safety factor {{ safety }}. Find:
  el: >
    Η ροπή κάμψης σε συμπαγή άτρακτο, που εκτελεί μόνο μικρές παλινδρομικές στροφές, μεταβάλλεται μεταξύ {{ min_moment }} και {{ max_moment }}.
    Η ροπή στρέψης μεταβάλλεται σε φάση με αυτήν, μεταξύ {{ min_torque }} και {{ max_torque }}. Το όριο θραύσης είναι {{ tensile_strength }} και
    το όριο κόπωσης της ίδιας της ατράκτου, με όλους τους συντελεστές και την εγκοπή, είναι {{ endurance_limit }}. Συνθέστε χωριστά τα πλάτη
    και χωριστά τις μέσες τιμές με τη σχέση $M_v = \sqrt{M_b^2 + 0.75 * M_t^2}$. Χρησιμοποιήστε την ευθεία Goodman, με συντελεστή ασφαλείας
    {{ safety }}. Να βρείτε:
