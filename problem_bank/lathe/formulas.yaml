title: {en: The lathe, el: Τόρνος}

groups:
  cutting:
    title: {en: "Cutting (depth t, feed s, i passes)", el: "Κοπή (βάθος t, πρόωση s, i περάσματα)"}
    except: [project*, drive, speeds]
    formulas:
      - en: v = \frac{π D * n}{1000} ~~ \text{[m/min, mm, rpm]}
        el: υ = \frac{π D * n}{1000} ~~ \text{[m/min, mm, rpm]}
      - u = s * n
      - t = \frac{D - d}{2}
      - T = \frac{i * L}{u}
      - F = k * t * s
      - M_t = \frac{F * D}{2}
      - en: P = \frac{F * v}{60000} ~~ \text{[kW, N, m/min]}
        el: P = \frac{F * υ}{60000} ~~ \text{[kW, N, m/min]}
  drive:
    title: {en: Drive, el: Μετάδοση}
    formulas:
      - M_t = \frac{9550 * P}{n} ~~ \text{[N·m, kW, rpm]}
      - i = \frac{n_1}{n_2} = \frac{z_2}{z_1} = \frac{D_2}{D_1}
      - en: i_tot = i_12 * i_34 …
        el: i_ολ = i_12 * i_34 …
      - η = 1 - ζ
      - en: η_tot = η_1 * η_2 …
        el: η_ολ = η_1 * η_2 …
      - en: P_req = \frac{P}{η_tot}
        el: P_απ = \frac{P}{η_ολ}
  teeth:
    like: gears.teeth
    for: [project, project-gears]
  belts:
    like: belts.geometry
    for: [project, project-belt]
  belt_number:
    like: belts.number
    for: [project, project-belt]
  belt_forces:
    like: belts.forces
    for: [project, project-belt]
  mesh:
    like: gears.forces
    for: [project, project-shafts]
  statics:
    like: shafts.statics
    for: [project, project-shafts]
  diameter:
    like: shafts.diameter
    for: [project, project-shafts, project-gears]
  fatigue:
    like: shafts.fatigue
    for: [project]
  bearings:
    like: bearings.life
    for: [project, project-bearings]
