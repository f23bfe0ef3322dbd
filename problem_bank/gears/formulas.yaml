title: {en: Gears, el: Οδοντωτοί τροχοί}

groups:
  teeth:
    title: {en: Standard teeth (α = 20°), el: Κανονική οδόντωση (α = 20°)}
    except: [school-*]
    formulas:
      - p = π * m
      - d = m * z
      - h_a = m
      - h_f = 1.25 * m
      - h = h_a + h_f
      - d_a = d + 2 h_a
      - d_f = d - 2 h_f
      - d_b = d \cos α
      - a = \frac{d_1 + d_2}{2}
  drive:
    title: {en: Transmission, el: Μετάδοση}
    except: [school-*]
    formulas:
      - i = \frac{n_1}{n_2} = \frac{z_2}{z_1}
      - en: i_tot = i_12 * i_34 …
        el: i_ολ = i_12 * i_34 …
      - η = \frac{P_2}{P_1}
      - en: η_tot = η_1 * η_2 …
        el: η_ολ = η_1 * η_2 …
      - M_t = \frac{9550 * P}{n} ~~ \text{[N·m, kW, rpm]}
      - en: v = \frac{π d * n}{60000} ~~ \text{[m/s, mm, rpm]}
        el: υ = \frac{π d * n}{60000} ~~ \text{[m/s, mm, rpm]}
  forces:
    title: {en: Mesh forces, el: Δυνάμεις οδόντωσης}
    except: [school-*]
    formulas:
      - en: F_t = \frac{2 M_t}{d}
        el: P_t = \frac{2 M_t}{d}
      - en: F_r = F_t \tan α
        el: P_r = P_t \tan α
      - en: F_n = \frac{F_t}{\cos α}
        el: P_n = \frac{P_t}{\cos α}
  school_teeth:
    title: {en: Teeth, el: Οδόντωση}
    for: [school-*]
    formulas:
      - t = π * m
      - d_o = m * z
      - h_k = m
      - h_f = 1.17 * m
      - h = h_k + h_f
      - d_k = d_o + 2 h_k
      - d_f = d_o - 2 h_f
      - t = s + w
      - α = \frac{d_o1 + d_o2}{2}
      - b = y * t
      - t >= 100 * \sqrt[3]{\frac{450 P}{n * z * y * c}} ~~ \text{[mm, PS, rpm, kp/cm²]}
  school_drive:
    title: {en: "Transmission, with i as driven speed over driving", el: "Μετάδοση, με i τις στροφές του κινούμενου προς του κινητήριου"}
    for: [school-*]
    formulas:
      - i = \frac{n_2}{n_1} = \frac{z_1}{z_2} = \frac{d_o1}{d_o2}
      - en: i_tot = i_1 * i_2 …
        el: i_ολ = i_1 * i_2 …
      - η = \frac{P_2}{P_1}
      - en: η_tot = η_1 * η_2 …
        el: η_ολ = η_1 * η_2 …
      - M = \frac{716.2 * P}{n} ~~ \text{[daN·m, PS, rpm]}
