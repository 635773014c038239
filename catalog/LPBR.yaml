# Compact polymer bushes.
series: LPBR
maker: SKF
style: sleeve
family: plain_bush
material: acetal with polyethylene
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
  - >-
    It is drawn as fitted, in a J6 or J7 bore; free, it is 0.2 to 0.35 mm thicker.
parts:
  - {name: LPBR12, bore_mm: 12, outer_diameter_mm: 19, length_mm: 28, static_rating_N: 3350, mass_g: 6,
     max_pressure_MPa: 2.872, max_pv_MPa_m_s: 0.28571}
  - {name: LPBR14, bore_mm: 14, outer_diameter_mm: 21, length_mm: 28, static_rating_N: 4750, mass_g: 7,
     max_pressure_MPa: 3.4949, max_pv_MPa_m_s: 0.34694}
  - {name: LPBR16, bore_mm: 16, outer_diameter_mm: 24, length_mm: 30, static_rating_N: 5400, mass_g: 9,
     max_pressure_MPa: 3.1875, max_pv_MPa_m_s: 0.31667}
  - {name: LPBR20, bore_mm: 20, outer_diameter_mm: 28, length_mm: 30, static_rating_N: 7350, mass_g: 11,
     max_pressure_MPa: 3.4667, max_pv_MPa_m_s: 0.34667}
  - {name: LPBR25, bore_mm: 25, outer_diameter_mm: 35, length_mm: 40, static_rating_N: 12000, mass_g: 24,
     max_pressure_MPa: 3.4, max_pv_MPa_m_s: 0.34}
  - {name: LPBR30, bore_mm: 30, outer_diameter_mm: 40, length_mm: 50, static_rating_N: 17000, mass_g: 33,
     max_pressure_MPa: 3.2, max_pv_MPa_m_s: 0.32}
  - {name: LPBR40, bore_mm: 40, outer_diameter_mm: 52, length_mm: 60, static_rating_N: 27000, mass_g: 63,
     max_pressure_MPa: 3.1875, max_pv_MPa_m_s: 0.31875}
  - {name: LPBR50, bore_mm: 50, outer_diameter_mm: 62, length_mm: 70, static_rating_N: 38000, mass_g: 88,
     max_pressure_MPa: 3.0857, max_pv_MPa_m_s: 0.30857}
