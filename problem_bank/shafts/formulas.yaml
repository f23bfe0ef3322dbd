title: {en: Shafts, el: Άτρακτοι}

groups:
  statics:
    title: {en: Equilibrium in each plane, el: Ισορροπία σε κάθε επίπεδο}
    formulas:
      - Σ F = 0
      - Σ M = 0
      - R = \sqrt{R_y^2 + R_z^2}
      - M_b = \sqrt{M_xy^2 + M_xz^2}
  diameter:
    title: {en: Diameter, el: Διάμετρος}
    formulas:
      - M_t = \frac{9550 * P}{n} ~~ \text{[N·m, kW, rpm]}
      - M_v = \sqrt{M_b^2 + 0.75 * (α_0 * M_t)^2}
      - en: σ_v = \frac{32 M_v}{π d^3} <= σ_{b,allow}
        el: σ_v = \frac{32 M_v}{π d^3} <= σ_{b,επ}
      - en: d_req = 2.17 * \sqrt[3]{\frac{M_v}{σ_{b,allow}}}
        el: d_απ = 2.17 * \sqrt[3]{\frac{M_v}{σ_{b,επ}}}
      - en: d_req = 1.72 * \sqrt[3]{\frac{M_t}{τ_allow}} ~~ \text{[torsion alone]}
        el: d_απ = 1.72 * \sqrt[3]{\frac{M_t}{τ_επ}} ~~ \text{[μόνο στρέψη]}
      - d_k = d - t_1
  fatigue:
    title: {en: Fatigue, el: Κόπωση}
    for: [fatigue]
    formulas:
      - σ_a = \frac{M_b}{0.1 d^3}
      - τ_a = \frac{M_t}{0.2 d^3}
      - σ_A = K_b * σ_bW
      - τ_A = K_t * τ_tW
      - σ_va = \sqrt{σ_a^2 + (σ_A * τ_a / τ_A)^2}
      - N = \frac{σ_A}{σ_va}
  mesh:
    like: gears.forces
    for: [countershaft, one-gear]
  bearings:
    like: bearings.life
    for: [bearing-check]
