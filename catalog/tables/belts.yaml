# Timing belts. Documents store these names, so they never change. A figure that no source gives is left out.
# rigidity_N is EA: a free span L has the stiffness EA / L. working_load_N is the most that a span may carry.
# tension_N is the maker's least tension in each span at rest.

- series: GT2
  pitch_mm: 2
  cord: glass
  # EA is the secant at 0.1 % strain. For 6 mm it lies within the curve of Wang et al., Robotics 7(4), 75 (2018), which
  # rises from 11,200 N at no load to 27,600 N at 1 % strain.
  source: "a third party's reading of tables 6 and 8 of Gates' Light Power and Precision manual"
  belts:
  - {name: GT2 6 mm, width_mm: 6, rigidity_N: 16900, working_load_N: 173, tension_N: 17.8, mass_g_m: 9.1}
  - {name: GT2 9 mm, width_mm: 9, rigidity_N: 25400, working_load_N: 289, tension_N: 26.7, mass_g_m: 13.6}
  - {name: GT2 4 mm, width_mm: 4, rigidity_N: 11600, working_load_N: 107, tension_N: 13.3}
  - {name: GT2 12 mm, width_mm: 12, tension_N: 35.6, mass_g_m: 18.1}

- series: GT3
  pitch_mm: 2
  cord: glass
  source: "a third party's reading of table 8 of Gates' Light Power and Precision manual"
  belts:
  - {name: GT3 4 mm, width_mm: 4, tension_N: 26.7}
  - {name: GT3 6 mm, width_mm: 6, tension_N: 44.5, mass_g_m: 11.1}
  - {name: GT3 9 mm, width_mm: 9, tension_N: 75.6, mass_g_m: 16.6}
  - {name: GT3 12 mm, width_mm: 12, tension_N: 106.8}

# The next three series are belts for the Shapeoko 3, which takes GT2 (Carbide 3D). EA is the secant at 169 N.
- series: GT2 steel
  pitch_mm: 2
  cord: steel
  source: "an owner's test on Carbide 3D's forum; another owner's test of steel cord gave 34,500 N"
  belts:
  - {name: GT2 9 mm steel, width_mm: 9, rigidity_N: 56300}
  - {name: GT2 10 mm steel, width_mm: 10, rigidity_N: 65000}

- series: Shapeoko 3 stock
  pitch_mm: 2
  source: "an owner's test on Carbide 3D's forum"
  belts:
  - {name: Shapeoko 3 stock, width_mm: 9, rigidity_N: 29100}

- series: Shapeoko 3 aramid
  pitch_mm: 2
  cord: aramid
  source: "an owner's test on Carbide 3D's forum, which does not state the width"
  belts:
  - {name: Shapeoko 3 aramid, rigidity_N: 31900}

- series: T5
  pitch_mm: 5
  cord: steel
  source: "Elatech's catalogue of open-ended polyurethane belts"
  belts:
  - {name: T5 10 mm, width_mm: 10, rigidity_N: 90000, working_load_N: 360, mass_g_m: 21}
  - {name: T5 16 mm, width_mm: 16, rigidity_N: 142500, working_load_N: 570, mass_g_m: 34}
  - {name: T5 25 mm, width_mm: 25, rigidity_N: 225000, working_load_N: 900, mass_g_m: 53}

- series: HTD5M
  pitch_mm: 5
  source: "Elatech's catalogue of open-ended polyurethane belts, which does not hold for rubber HTD belts"
  belts:
  - {name: HTD5M 10 mm, width_mm: 10, rigidity_N: 220000, working_load_N: 880, mass_g_m: 50}
  - {name: HTD5M 15 mm, width_mm: 15, rigidity_N: 330000, working_load_N: 1320, mass_g_m: 70}
  - {name: HTD5M 25 mm, width_mm: 25, rigidity_N: 632500, working_load_N: 2530, mass_g_m: 120}
