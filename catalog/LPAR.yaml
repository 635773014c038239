# Polymer bushes of the European metric sizes.
series: LPAR
maker: SKF
style: sleeve
family: plain_bush
material: polymer
seals: 0
max_speed_m_s: 4
source: >-
  SKF, linear bearings catalogue, pages 11 and 28. The pressure is SKF's rating at 0.1 m/s over bore x length, and pv
  the lower of its ratings at 0.1 and 4 m/s, times that speed, over the same area.
checked: >-
  One source only. Its two running ratings give the same pv within 2 %.
notes:
  - >-
    The speed limit is the highest speed that SKF's table gives a rating for.
parts:
  - {name: LPAR5, bore_mm: 5, outer_diameter_mm: 12, length_mm: 22, static_rating_N: 980, mass_g: 3,
     max_pressure_MPa: 2.5455, max_pv_MPa_m_s: 0.25455}
  - {name: LPAR8, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, static_rating_N: 1800, mass_g: 5,
     max_pressure_MPa: 2.55, max_pv_MPa_m_s: 0.255}
  - {name: LPAR12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, static_rating_N: 3350, mass_g: 12,
     max_pressure_MPa: 2.513, max_pv_MPa_m_s: 0.25}
  - {name: LPAR16, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, static_rating_N: 5400, mass_g: 16,
     max_pressure_MPa: 2.6562, max_pv_MPa_m_s: 0.26389}
  - {name: LPAR20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, static_rating_N: 8300, mass_g: 30,
     max_pressure_MPa: 2.6667, max_pv_MPa_m_s: 0.26667}
  - {name: LPAR25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, static_rating_N: 14000, mass_g: 60,
     max_pressure_MPa: 2.7586, max_pv_MPa_m_s: 0.27586}
  - {name: LPAR30, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, static_rating_N: 19300, mass_g: 90,
     max_pressure_MPa: 2.6961, max_pv_MPa_m_s: 0.26863}
  - {name: LPAR40, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, static_rating_N: 28000, mass_g: 200,
     max_pressure_MPa: 2.5, max_pv_MPa_m_s: 0.25}
  - {name: LPAR50, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, static_rating_N: 41500, mass_g: 340,
     max_pressure_MPa: 2.4, max_pv_MPa_m_s: 0.24}
