# ISO 286 limits in micrometres, for the classes that the makers recommend and that shafts are sold in.
# Transcribed from github.com/parkergreene/isofits (46a7708); they are not checked against the standard itself.
# g6, h6 and H7 agree with a shaft distributor's table and with Automotion's and NB's catalogues.
size_limits_mm: [3, 6, 10, 18, 30, 50, 80, 120, 180, 250]  # a band is over one figure, up to and with the next
width_by_grade_um:
  5: [5, 6, 8, 9, 11, 13, 15, 18, 20]
  6: [8, 9, 11, 13, 16, 19, 22, 25, 29]
  7: [12, 15, 18, 21, 25, 30, 35, 40, 46]
lower_deviation_um:
  f6: [-18, -22, -27, -33, -41, -49, -58, -68, -79]  # -68 is the upper -43 less the grade; the source has -48
  g6: [-12, -14, -17, -20, -25, -29, -34, -39, -44]
  h5: [-5, -6, -8, -9, -11, -13, -15, -18, -20]
  h6: [-8, -9, -11, -13, -16, -19, -22, -25, -29]
  h7: [-12, -15, -18, -21, -25, -30, -35, -40, -46]
  k5: [1, 1, 1, 2, 2, 2, 3, 3, 4]
  k6: [1, 1, 1, 2, 2, 2, 3, 3, 4]
  m5: [4, 6, 7, 8, 9, 11, 13, 15, 17]
  n5: [8, 10, 12, 15, 17, 20, 23, 27, 31]
  p6: [12, 15, 18, 22, 26, 32, 37, 43, 50]
  H6: [0, 0, 0, 0, 0, 0, 0, 0, 0]
  H7: [0, 0, 0, 0, 0, 0, 0, 0, 0]
  J6: [-3, -4, -5, -5, -6, -6, -6, -7, -7]
  J7: [-6, -7, -8, -9, -11, -12, -13, -14, -16]
  K6: [-6, -7, -9, -11, -13, -15, -18, -21, -24]  # -7 is the upper +2 less the grade; the source has -6
