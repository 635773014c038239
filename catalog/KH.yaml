# Compact ball bushings with a drawn sleeve.
series: KH
maker: null
style: sleeve
rating_basis_km: null
source: >-
  github.com/oysteinkrog/thing_libutils (ae08c98, KH miniature ball bearings.csv).
checked: "Every figure agrees with the distributor Dynamic Systems."
notes:
  - >-
    The source names neither the maker nor the distance that the dynamic rating is for.
parts:
  - {name: KH0622, bore_mm: 6, outer_diameter_mm: 12, length_mm: 22, dynamic_rating_N: 400, static_rating_N: 239,
     mass_g: 7}
  - {name: KH0824, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 435, static_rating_N: 280,
     mass_g: 12}
  - {name: KH1026, bore_mm: 10, outer_diameter_mm: 17, length_mm: 26, dynamic_rating_N: 500, static_rating_N: 370,
     mass_g: 14.5}
  - {name: KH1228, bore_mm: 12, outer_diameter_mm: 19, length_mm: 28, dynamic_rating_N: 620, static_rating_N: 510,
     mass_g: 18.5}
  - {name: KH1428, bore_mm: 14, outer_diameter_mm: 21, length_mm: 28, dynamic_rating_N: 620, static_rating_N: 520,
     mass_g: 20.5}
  - {name: KH1630, bore_mm: 16, outer_diameter_mm: 24, length_mm: 30, dynamic_rating_N: 800, static_rating_N: 620,
     mass_g: 27.5}
  - {name: KH2030, bore_mm: 20, outer_diameter_mm: 28, length_mm: 30, dynamic_rating_N: 950, static_rating_N: 790,
     mass_g: 32.5}
  - {name: KH2540, bore_mm: 25, outer_diameter_mm: 35, length_mm: 40, dynamic_rating_N: 1990, static_rating_N: 1670,
     mass_g: 66}
  - {name: KH3050, bore_mm: 30, outer_diameter_mm: 40, length_mm: 50, dynamic_rating_N: 2800, static_rating_N: 2700,
     mass_g: 95}
  - {name: KH4060, bore_mm: 40, outer_diameter_mm: 52, length_mm: 60, dynamic_rating_N: 4400, static_rating_N: 4450,
     mass_g: 182}
  - {name: KH5070, bore_mm: 50, outer_diameter_mm: 62, length_mm: 70, dynamic_rating_N: 5500, static_rating_N: 6300,
     mass_g: 252}
