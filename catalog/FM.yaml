# Aluminium bushes with a PTFE liner, of the European metric sizes.
series: FM
maker: null
style: sleeve
family: plain_bush
material: PTFE liner
seals: 0
source: >-
  Catalogue GLF-1A of the distributor FLI, page 46.
checked: >-
  One source only. The static load is 20.6 MPa on bore x length in every row.
notes:
  - >-
    The source names no maker, and gives no limit for running and no friction.
parts:
  - {name: FM8, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, static_rating_N: 4120, mass_g: 9,
     min_play_mm: 0.013, max_play_mm: 0.035}
  - {name: FM10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, static_rating_N: 5984, mass_g: 14,
     min_play_mm: 0.013, max_play_mm: 0.035}
  - {name: FM12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, static_rating_N: 7907, mass_g: 17,
     min_play_mm: 0.016, max_play_mm: 0.043}
  - {name: FM16, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, static_rating_N: 11870, mass_g: 28,
     min_play_mm: 0.016, max_play_mm: 0.043}
  - {name: FM20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, static_rating_N: 18541, mass_g: 54,
     min_play_mm: 0.02, max_play_mm: 0.053}
  - {name: FM25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, static_rating_N: 29881, mass_g: 109,
     min_play_mm: 0.02, max_play_mm: 0.053}
  - {name: FM30, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, static_rating_N: 42026, mass_g: 176,
     min_play_mm: 0.02, max_play_mm: 0.053}
  - {name: FM40, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, static_rating_N: 65923, mass_g: 356,
     min_play_mm: 0.025, max_play_mm: 0.064}
  - {name: FM50, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, static_rating_N: 103005, mass_g: 628,
     min_play_mm: 0.025, max_play_mm: 0.064}
  - {name: FM60, bore_mm: 60, outer_diameter_mm: 90, length_mm: 125, static_rating_N: 154508, mass_g: 1117,
     min_play_mm: 0.03, max_play_mm: 0.076}
  - {name: FM80, bore_mm: 80, outer_diameter_mm: 120, length_mm: 165, static_rating_N: 271933, mass_g: 2679,
     min_play_mm: 0.03, max_play_mm: 0.076}
