# Closed self-aligning Superball bushings.
series: L1740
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
  Automotion Components, linear ball bushing catalogue, table L1740 and installation data.
checked: >-
  Machine-read from the maker's catalogue. The plain and nickel-plated tables agree with each other.
notes:
  - >-
    The groove diameter is not given; it is drawn as on THK's bushing of the same outer diameter.
parts:
  - {name: L1740.010, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, groove_span_mm: 21.7, groove_width_mm: 1.35,
     ball_rows: 5, dynamic_rating_N: 750, static_rating_N: 550, mass_g: 17, external_circlip: P0380.019-A2,
     internal_circlip: P0381.019-A2, assumed: {groove_diameter_mm: 18},
     notes: ["The catalogue prints C 550 N and C0 750 N. They are exchanged here, because its worked examples use the
              larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1740.012, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, groove_span_mm: 22.7, groove_width_mm: 1.35,
     ball_rows: 5, dynamic_rating_N: 1230, static_rating_N: 1100, mass_g: 23, external_circlip: P0380.022-A2,
     internal_circlip: P0381.022-A2, assumed: {groove_diameter_mm: 21},
     notes: ["The catalogue prints C 1100 N and C0 1230 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1740.016, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, groove_span_mm: 24.7, groove_width_mm: 1.35,
     ball_rows: 5, dynamic_rating_N: 1550, static_rating_N: 1250, mass_g: 28, external_circlip: P0380.026-A2,
     internal_circlip: P0381.026-A2, assumed: {groove_diameter_mm: 24.9},
     notes: ["The catalogue prints C 1250 N and C0 1550 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1740.020, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, groove_span_mm: 31.3, groove_width_mm: 1.65,
     ball_rows: 6, dynamic_rating_N: 2580, static_rating_N: 1670, mass_g: 61, external_circlip: P0380.032-A2,
     internal_circlip: P0381.032-A2, assumed: {groove_diameter_mm: 30.3},
     notes: ["The catalogue prints C 1670 N and C0 2580 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1740.025, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, groove_span_mm: 43.8, groove_width_mm: 1.9,
     ball_rows: 6, dynamic_rating_N: 3800, static_rating_N: 2750, mass_g: 122, external_circlip: P0380.040-A2,
     internal_circlip: P0381.040-A2, assumed: {groove_diameter_mm: 37.5},
     notes: ["The catalogue prints C 2750 N and C0 3800 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
  - {name: L1740.030, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, groove_span_mm: 51.8, groove_width_mm: 1.9,
     ball_rows: 6, dynamic_rating_N: 4710, static_rating_N: 2800, mass_g: 185, external_circlip: P0380.048-A2,
     internal_circlip: P0381.047-A2, assumed: {groove_diameter_mm: 44.5},
     notes: ["The catalogue prints C 2800 N and C0 4710 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed.",
             "The listed external circlip's number suggests 48 mm, but the bushing is 47 mm: confirm it before
              ordering."]}
  - {name: L1740.040, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, groove_span_mm: 60.4, groove_width_mm: 2.2,
     ball_rows: 6, dynamic_rating_N: 6500, static_rating_N: 5720, mass_g: 360, external_circlip: P0380.065-A2,
     internal_circlip: P0381.062-A2, assumed: {groove_diameter_mm: 59},
     notes: ["The catalogue prints C 5720 N and C0 6500 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed.",
             "The listed external circlip's number suggests 65 mm, but the bushing is 62 mm: confirm it before
              ordering."]}
  - {name: L1740.050, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, groove_span_mm: 77.4, groove_width_mm: 2.7,
     ball_rows: 6, dynamic_rating_N: 11460, static_rating_N: 7940, mass_g: 580, external_circlip: P0380.075-A2,
     internal_circlip: P0381.075-A2, assumed: {groove_diameter_mm: 72},
     notes: ["The catalogue prints C 7940 N and C0 11460 N. They are exchanged here, because its worked examples use
              the larger figure as C. This is an inference, which the maker has not confirmed."]}
