title: {en: Bolted joints, el: Κοχλιώσεις}

groups:
  core:
    title: {en: On the core (x bolts), el: Στον πυρήνα (x κοχλίες)}
    except: [by-table, capacity, hanger, lap-check, spacing, splice]
    formulas:
      - A = \frac{π d_1^2}{4}
      - en: σ = \frac{P}{x * A} <= σ_allow
        el: σ = \frac{P}{x * A} <= σ_επ
      - en: τ = \frac{Q}{x * A} <= τ_allow
        el: τ = \frac{Q}{x * A} <= τ_επ
      - en: σ_allow = \frac{σ_B}{S}
        el: σ_επ = \frac{σ_θρ}{ν_ασφ}
      - en: σ_allow = \frac{R_e}{S} ~~ \text{[against yield]}
        el: σ_επ = \frac{R_e}{ν_ασφ} ~~ \text{[έναντι διαρροής]}
      - en: R_m = 100 * a ~~ \text{[N/mm², class a.b]}
        el: R_m = 100 * a ~~ \text{[N/mm², κλάση a.b]}
      - R_e = \frac{b * R_m}{10}
  screw:
    title: {en: Power screws (z turns of pitch h), el: Κοχλίες κίνησης (z σπείρες βήματος h)}
    except: [by-table, capacity, hanger, lap-check, spacing, splice]
    formulas:
      - en: F <= 0.6 * d_1^2 * σ_allow
        el: F <= 0.6 * d_1^2 * σ_επ
      - en: p = \frac{F}{z * π (d^2 - d_1^2) / 4} <= p_allow
        el: p = \frac{F}{z * π (d^2 - d_1^2) / 4} <= p_επ
      - m = z * h
  joints:
    title: {en: "Steelwork (n bolts, m shear planes)", el: "Σιδηρές κατασκευές (n κοχλίες, m τομές)"}
    for: [by-table, capacity, hanger, lap-check, spacing, splice]
    formulas:
      - en: τ = \frac{P}{n * m * π d_1^2 / 4} <= τ_allow
        el: τ_υπ = \frac{P}{n * m * π d_1^2 / 4} <= τ_{α,επ}
      - en: σ_ℓ = \frac{P}{n * d_1 * t_min} <= σ_{ℓ,allow}
        el: σ_{ℓ,υπ} = \frac{P}{n * d_1 * t_min} <= σ_{ℓ,επ}
      - P <= n * N
      - d = d_1 + 1 ~ \text{mm}
      - en: A_n = (b - n_1 * d) * t
        el: F_n = (b - n_1 * d) * t
      - en: σ = \frac{P}{A_n} <= σ_allow
        el: σ = \frac{P}{F_n} <= σ_{z,επ}
