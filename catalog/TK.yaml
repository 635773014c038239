# Self-aligning ball bushings of the European metric sizes.
series: TK
maker: NB
style: sleeve
seals: 0
rating_basis_km: 50
self_alignment_deg: 0.5
max_speed_m_min: 180
source: >-
  Catalogue GLF-1A of the distributor FLI, pages 80 and 82.
checked: >-
  The dimensions agree with KB, and C of TK25 with the catalogue's worked example. The other ratings have one source.
notes:
  - >-
    Its angle of self-alignment was not found; the 0.5 degrees of Automotion's Superball are borrowed.
parts:
  - {name: TK8, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, dynamic_rating_N: 423, static_rating_N: 534,
     mass_g: 7.3, ball_rows: 4, groove_span_mm: 16.5, groove_width_mm: 1.1, groove_diameter_mm: 15.2}
  - {name: TK10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 750, static_rating_N: 935,
     mass_g: 14, ball_rows: 5, groove_span_mm: 22, groove_width_mm: 1.3, groove_diameter_mm: 18}
  - {name: TK12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, dynamic_rating_N: 1020, static_rating_N: 1290,
     mass_g: 21, ball_rows: 5, groove_span_mm: 22.9, groove_width_mm: 1.3, groove_diameter_mm: 21}
  - {name: TK16, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, dynamic_rating_N: 1250, static_rating_N: 1550,
     mass_g: 43, ball_rows: 5, groove_span_mm: 24.9, groove_width_mm: 1.3, groove_diameter_mm: 24.9}
  - {name: TK20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, dynamic_rating_N: 2090, static_rating_N: 2630,
     mass_g: 58, ball_rows: 6, groove_span_mm: 31.5, groove_width_mm: 1.6, groove_diameter_mm: 30.3}
  - {name: TK25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, dynamic_rating_N: 3780, static_rating_N: 4720,
     mass_g: 123, ball_rows: 6, groove_span_mm: 44.1, groove_width_mm: 1.85, groove_diameter_mm: 37.5}
  - {name: TK30, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, dynamic_rating_N: 5470, static_rating_N: 6810,
     mass_g: 216, ball_rows: 6, groove_span_mm: 52.1, groove_width_mm: 1.85, groove_diameter_mm: 44.5}
  - {name: TK40, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, dynamic_rating_N: 6590, static_rating_N: 8230,
     mass_g: 333, ball_rows: 6, groove_span_mm: 60.6, groove_width_mm: 2.15, groove_diameter_mm: 59}
  - {name: TK50, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, dynamic_rating_N: 10800, static_rating_N: 13500,
     mass_g: 618, ball_rows: 6, groove_span_mm: 77.6, groove_width_mm: 2.65, groove_diameter_mm: 72}
