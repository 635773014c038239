# Hardened and ground shafts, 58 to 64 HRC.
# Metric sizes from 8 mm and their case depths (+-0.5 mm): the distributor Dynamic Systems, model-read from a picture.
# 4, 5 and 6 mm and the inch sizes: online.flippingbook.com/view/962915320, page 148.
# 3, 14, 120 and 150 mm and 1/8 inch are in neither list; they are the bores of bushings in this catalogue.
metric_diameters_mm: [3, 4, 5, 6, 8, 10, 12, 13, 14, 16, 20, 25, 30, 35, 40, 50, 60, 80, 100, 120, 150]
inch_diameters: [1/8, 3/16, 1/4, 3/8, 1/2, 5/8, 3/4, 7/8, "1", 1-1/8, 1-1/4, 1-3/8, 1-1/2, 1-3/4, "2", 2-1/2, "3",
  "4"]
case_depth_mm_by_diameter:
  {8: 1.0, 10: 1.0, 12: 1.0, 13: 1.0, 16: 1.0, 20: 1.2, 25: 1.8, 30: 2.0, 35: 2.0, 40: 2.2, 50: 2.4, 60: 2.8, 80: 2.8,
   100: 4.0}
# Hollow shafts, 60 +-3 HRC, with the bore to +-10 %: the distributor FLI. NBS has the same bores; size 12 is from NBS.
bore_mm_by_diameter: {12: 4, 16: 7, 20: 14, 25: 15.6, 30: 18.3, 40: 28, 50: 29.7, 60: 36, 80: 57}
