# Nickel-plated open self-aligning Superball bushings.
series: L1743
maker: Automotion
style: sleeve
seals: 2
rating_basis_km: 50
self_alignment_deg: 0.5
min_temperature_C: -20
max_temperature_C: 80
shaft_fit: h6
housing_fit: H7
source: >-
  Automotion Components, linear ball bushing catalogue, table L1743 and installation data.
checked: >-
  Machine-read from the maker's catalogue. The plain and nickel-plated tables agree with each other.
notes:
  - >-
    The groove diameter is not given; it is drawn as on THK's bushing of the same outer diameter.
  - >-
    The maker gives no number of ball rows, and no rating for a load toward the opening.
parts:
  - {name: L1743.012, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, groove_span_mm: 22.7, groove_width_mm: 1.35,
     opening_width_mm: 6.5, opening_angle_deg: 66, dynamic_rating_N: 1290, static_rating_N: 1260, mass_g: 18,
     external_circlip: P0380.022-A2, internal_circlip: P0381.022-A2, assumed: {groove_diameter_mm: 21},
     notes: ["The catalogue prints C 1260 N and C0 1290 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1743.016, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, groove_span_mm: 24.7, groove_width_mm: 1.35,
     opening_width_mm: 9, opening_angle_deg: 68, dynamic_rating_N: 1640, static_rating_N: 1320, mass_g: 22,
     external_circlip: P0380.026-A2, internal_circlip: P0381.026-A2, assumed: {groove_diameter_mm: 24.9},
     notes: ["The catalogue prints C 1320 N and C0 1640 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1743.020, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, groove_span_mm: 31.3, groove_width_mm: 1.65,
     opening_width_mm: 9, opening_angle_deg: 55, dynamic_rating_N: 2630, static_rating_N: 1720, mass_g: 51,
     external_circlip: P0380.032-A2, internal_circlip: P0381.032-A2, assumed: {groove_diameter_mm: 30.3},
     notes: ["The catalogue prints C 1720 N and C0 2630 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1743.025, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, groove_span_mm: 43.8, groove_width_mm: 1.9,
     opening_width_mm: 11.5, opening_angle_deg: 57, dynamic_rating_N: 3910, static_rating_N: 2850, mass_g: 102,
     external_circlip: P0380.040-A2, internal_circlip: P0381.040-A2, assumed: {groove_diameter_mm: 37.5},
     notes: ["The catalogue prints C 2850 N and C0 3910 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1743.030, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, groove_span_mm: 51.8, groove_width_mm: 1.9,
     opening_width_mm: 14, opening_angle_deg: 57, dynamic_rating_N: 4850, static_rating_N: 2900, mass_g: 155,
     external_circlip: P0380.048-A2, internal_circlip: P0381.047-A2, assumed: {groove_diameter_mm: 44.5},
     notes: ["The catalogue prints C 2900 N and C0 4850 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed.",
             "The printed groove span of 81.8 mm exceeds the length; the closed type's 51.8 mm is used.",
             "The listed external circlip's number suggests 48 mm, but the bushing is 47 mm: confirm it before
              ordering."]}
  - {name: L1743.040, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, groove_span_mm: 60.4, groove_width_mm: 2.2,
     opening_width_mm: 19.5, opening_angle_deg: 56, dynamic_rating_N: 6700, static_rating_N: 5900, mass_g: 300,
     external_circlip: P0380.065-A2, internal_circlip: P0381.062-A2, assumed: {groove_diameter_mm: 59},
     notes: ["The catalogue prints C 5900 N and C0 6700 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed.",
             "The listed external circlip's number suggests 65 mm, but the bushing is 62 mm: confirm it before
              ordering."]}
  - {name: L1743.050, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, groove_span_mm: 77.4, groove_width_mm: 2.7,
     opening_width_mm: 22.5, opening_angle_deg: 54, dynamic_rating_N: 11700, static_rating_N: 8100, mass_g: 480,
     external_circlip: P0380.075-A2, internal_circlip: P0381.075-A2, assumed: {groove_diameter_mm: 72},
     notes: ["The catalogue prints C 8100 N and C0 11700 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
