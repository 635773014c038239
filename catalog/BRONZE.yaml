# Oil-filled sintered bronze bushes. Any size is found by name: BRONZE-dxDxL. The row is the pattern.
series: BRONZE
maker: null
style: sleeve
family: plain_bush
material: sintered bronze
seals: 0
sliding_friction: 0.12
max_pressure_MPa: 5
max_static_pressure_MPa: 10
max_pv_MPa_m_s: 1.156
max_speed_m_s: 10
min_temperature_C: -5
max_temperature_C: 90
density_kg_m3: 6800
source: >-
  Technymon's figures for DIN 30910 Sint A50; pv from tests of porous bronze in the ASME Journal of Lubrication
  Technology 95(2), page 173; density from SGT's table of sintered metals.
checked: >-
  One source for each figure.
notes:
  - >-
    The limits are the material's, mostly from rotating tests, and not a maker's rating of a sliding bush.
  - >-
    The pv limit is the 33,000 psi ft/min that held in tests; the textbooks' 50,000 was too high with only the oil in
    the pores.
  - >-
    The shaft should be harder than 350 HB and no rougher than Ra 0.2. The mass is from the highest density of the
    grade.
parts:
  - {name: BRONZE-8x12x12, bore_mm: 8, outer_diameter_mm: 12, length_mm: 12}
