# Slide rotary bushes. Options follow the size, as in FR30UUZ-2-300.
series: FR
maker: NB
style: sleeve
family: slide_rotary
seals: 0
min_temperature_C: -20
max_temperature_C: 80
max_speed_m_min: 40
source: >-
  NB, slide rotary bush catalogue, FR table and Table E-6. The dynamic rating is for a million rotations.
checked: >-
  Machine-read from the maker's catalogue; some merged cells are not legible. The ratings of FR and FRA agree.
notes:
  - >-
    Supplied as a set with its own shaft. The balls fall out when the shaft is withdrawn.
  - >-
    The anti-rotation tab (option Z) is drawn as a half round at one end, taking dimension J as its length.
housing_fit: H7
parts:
  - {name: FR20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 34, tab_radius_mm: 1.75, tab_length_mm: 2,
     dynamic_rating_N: 1910, static_rating_N: 3010, max_rpm: 2000, mass_g: 55}
  - {name: FR25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 41, tab_radius_mm: 2.25, tab_length_mm: 2.4,
     dynamic_rating_N: 3130, static_rating_N: 4780, max_rpm: 1500,
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The mass is not legible in the table."]}
  - {name: FR30, bore_mm: 30, outer_diameter_mm: 45, length_mm: 42, tab_radius_mm: 2.25, tab_length_mm: 2.5,
     dynamic_rating_N: 3570, static_rating_N: 5750, max_rpm: 1000, mass_g: 122,
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The tab radius is that of Table E-6; the dimension table reads 2.75 mm."]}
  - {name: FR40, bore_mm: 40, outer_diameter_mm: 60, length_mm: 56, tab_radius_mm: 2.75, tab_length_mm: 3,
     dynamic_rating_N: 6970, static_rating_N: 10600, max_rpm: 800, mass_g: 302,
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The limit of 800 rpm is read from FRA40, which holds this bush."]}
  - {name: FR50, bore_mm: 50, outer_diameter_mm: 80, length_mm: 74, tab_radius_mm: 4, tab_length_mm: 3,
     dynamic_rating_N: 13500, static_rating_N: 18800, mass_g: 885,
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The rpm limit is not legible in the table."]}
