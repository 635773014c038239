# NB's equivalent coefficients, in 1/mm: the load that one unit of moment is worth. `pair` is for two in contact.
# `radial` serves both pitch and yaw. A row is headed as NB prints it; `names` spells out its alternatives.
#
# The source text does not show the powers of ten. They are inferred from these patterns, which the tests check:
# a coefficient falls with size, a pair has about a sixth of a single one's, and a W bush about a third.
# Left out as illegible: SM 5W, 6W, 10W and 12W, and the pair of KB 8.
# NVT3055 stands well above its neighbours; its powers of ten are as read, which is the safe side.
# The yaw of SYT2095 read 0.108; it is set to that of SVT2095, as in every other size the two share.
- table: "1-7"
  family: slide_guide
  rows:
    SEBS 5B: {pitch: 0.664, pitch_pair: 0.0961, yaw: 0.791, yaw_pair: 0.115, roll: 0.385}
    SEBS 5BY: {pitch: 0.517, pitch_pair: 0.0838, yaw: 0.616, yaw_pair: 0.0999, roll: 0.385}
    SEBS 7B: {pitch: 0.462, pitch_pair: 0.0665, yaw: 0.55, yaw_pair: 0.0793, roll: 0.274}
    SEBS 7BY: {pitch: 0.284, pitch_pair: 0.05, yaw: 0.338, yaw_pair: 0.0596, roll: 0.274}
    SEBS 9B: {pitch: 0.326, pitch_pair: 0.0526, yaw: 0.388, yaw_pair: 0.0627, roll: 0.215}
    SEBS 9BY: {pitch: 0.226, pitch_pair: 0.0414, yaw: 0.269, yaw_pair: 0.0494, roll: 0.215}
    SEBS 12B: {pitch: 0.308, pitch_pair: 0.0471, yaw: 0.367, yaw_pair: 0.0561, roll: 0.16}
    SEBS 12BY: {pitch: 0.202, pitch_pair: 0.0364, yaw: 0.241, yaw_pair: 0.0433, roll: 0.16}
    SEBS 15B: {pitch: 0.231, pitch_pair: 0.0385, yaw: 0.275, yaw_pair: 0.0458, roll: 0.129}
    SEBS 15BY: {pitch: 0.152, pitch_pair: 0.029, yaw: 0.181, yaw_pair: 0.0345, roll: 0.129}
    SEBS 20B: {pitch: 0.141, pitch_pair: 0.0247, yaw: 0.168, yaw_pair: 0.0294, roll: 0.0976}
    SEBS 20BY: {pitch: 0.101, pitch_pair: 0.0195, yaw: 0.12, yaw_pair: 0.0232, roll: 0.0976}
    SEBS 5WB: {pitch: 0.451, pitch_pair: 0.077, yaw: 0.537, yaw_pair: 0.0917, roll: 0.196}
    SEBS 5WBY: {pitch: 0.325, pitch_pair: 0.0615, yaw: 0.388, yaw_pair: 0.0733, roll: 0.196}
    SEBS 7WB: {pitch: 0.326, pitch_pair: 0.0526, yaw: 0.388, yaw_pair: 0.0627, roll: 0.14}
    SEBS 7WBY: {pitch: 0.226, pitch_pair: 0.0414, yaw: 0.269, yaw_pair: 0.0494, roll: 0.14}
    SEBS 9WB: {pitch: 0.241, pitch_pair: 0.0423, yaw: 0.287, yaw_pair: 0.0504, roll: 0.108}
    SEBS 9WBY: {pitch: 0.171, pitch_pair: 0.0331, yaw: 0.203, yaw_pair: 0.0394, roll: 0.108}
    SEBS 12WB: {pitch: 0.217, pitch_pair: 0.0381, yaw: 0.259, yaw_pair: 0.0455, roll: 0.0816}
    SEBS 12WBY: {pitch: 0.151, pitch_pair: 0.0294, yaw: 0.179, yaw_pair: 0.035, roll: 0.0816}
    SEBS 15WB: {pitch: 0.163, pitch_pair: 0.0303, yaw: 0.194, yaw_pair: 0.0361, roll: 0.0471}
    SEBS 15WBY: {pitch: 0.113, pitch_pair: 0.0229, yaw: 0.135, yaw_pair: 0.0273, roll: 0.0471}
    SEBS 2A: {pitch: 0.706, pitch_pair: 0.137, yaw: 0.592, yaw_pair: 0.115, roll: 0.909}
    SEBS 3A: {pitch: 0.916, pitch_pair: 0.149, yaw: 0.769, yaw_pair: 0.125, roll: 0.625}
    SEBS 3AY: {pitch: 0.602, pitch_pair: 0.113, yaw: 0.505, yaw_pair: 0.0948, roll: 0.625}
    SEBS 5A: {pitch: 0.611, pitch_pair: 0.101, yaw: 0.513, yaw_pair: 0.0846, roll: 0.385}
    SEBS 5AY: {pitch: 0.465, pitch_pair: 0.0845, yaw: 0.39, yaw_pair: 0.0709, roll: 0.385}
    SEBS 7A: {pitch: 0.462, pitch_pair: 0.0748, yaw: 0.387, yaw_pair: 0.0627, roll: 0.274}
    SEBS 7AY: {pitch: 0.284, pitch_pair: 0.0549, yaw: 0.238, yaw_pair: 0.0461, roll: 0.274}
    SEB(S) 9A: {pitch: 0.332, pitch_pair: 0.0589, yaw: 0.278, yaw_pair: 0.0494, roll: 0.22, names: [SEB9A, SEBS9A]}
    SEB(S) 9AY: {pitch: 0.225, pitch_pair: 0.0446, yaw: 0.189, yaw_pair: 0.0374, roll: 0.22, names: [SEB9AY, SEBS9AY]}
    SEB(S) 12A: {pitch: 0.308, pitch_pair: 0.0562, yaw: 0.258, yaw_pair: 0.0472, roll: 0.16, names: [SEB12A, SEBS12A]}
    SEB(S) 12AY: {pitch: 0.202, pitch_pair: 0.0411, yaw: 0.17, yaw_pair: 0.0345, roll: 0.16,
      names: [SEB12AY, SEBS12AY]}
    SEB(S) 15A: {pitch: 0.231, pitch_pair: 0.043, yaw: 0.194, yaw_pair: 0.0361, roll: 0.129, names: [SEB15A, SEBS15A]}
    SEB(S) 15AY: {pitch: 0.152, pitch_pair: 0.0312, yaw: 0.127, yaw_pair: 0.0262, roll: 0.129,
      names: [SEB15AY, SEBS15AY]}
    SEB(S) 20A: {pitch: 0.153, pitch_pair: 0.0303, yaw: 0.128, yaw_pair: 0.0254, roll: 0.0976,
      names: [SEB20A, SEBS20A]}
    SEB(S) 20AY: {pitch: 0.101, pitch_pair: 0.0216, yaw: 0.0844, yaw_pair: 0.0181, roll: 0.0976,
      names: [SEB20AY, SEBS20AY]}
    SEBS 3WA: {pitch: 0.674, pitch_pair: 0.114, yaw: 0.542, yaw_pair: 0.0958, roll: 0.323}
    SEBS 3WAY: {pitch: 0.448, pitch_pair: 0.0878, yaw: 0.376, yaw_pair: 0.0737, roll: 0.323}
    SEBS 7WA(D): {pitch: 0.326, pitch_pair: 0.0556, yaw: 0.273, yaw_pair: 0.0467, roll: 0.14,
      names: [SEBS7WA, SEBS7WD]}
    SEBS 7WAY: {pitch: 0.226, pitch_pair: 0.0432, yaw: 0.19, yaw_pair: 0.0363, roll: 0.14}
    SEB(S) 9WA(D): {pitch: 0.241, pitch_pair: 0.0472, yaw: 0.202, yaw_pair: 0.0396, roll: 0.108,
      names: [SEB9WA, SEB9WD, SEBS9WA, SEBS9WD]}
    SEB(S) 9WAY: {pitch: 0.171, pitch_pair: 0.0358, yaw: 0.143, yaw_pair: 0.03, roll: 0.108,
      names: [SEB9WAY, SEBS9WAY]}
    SEB(S) 12WA: {pitch: 0.202, pitch_pair: 0.0413, yaw: 0.17, yaw_pair: 0.0346, roll: 0.0816,
      names: [SEB12WA, SEBS12WA]}
    SEB(S) 12WAY: {pitch: 0.143, pitch_pair: 0.031, yaw: 0.12, yaw_pair: 0.026, roll: 0.0816,
      names: [SEB12WAY, SEBS12WAY]}
- table: "1-8"
  family: slide_guide
  rows:
    SEB(S) 15WA: {pitch: 0.163, pitch_pair: 0.0329, yaw: 0.137, yaw_pair: 0.0276, roll: 0.0471,
      names: [SEB15WA, SEBS15WA]}
    SEB(S) 15WAY: {pitch: 0.113, pitch_pair: 0.0243, yaw: 0.0948, yaw_pair: 0.0204, roll: 0.0471,
      names: [SEB15WAY, SEBS15WAY]}
    SER(S) 9A: {pitch: 0.249, pitch_pair: 0.0415, yaw: 0.215, yaw_pair: 0.0358, roll: 0.15, names: [SER9A, SERS9A]}
    SER(S) 12A: {pitch: 0.25, pitch_pair: 0.0416, yaw: 0.223, yaw_pair: 0.0371, roll: 0.133, names: [SER12A, SERS12A]}
    SER(S) 15A: {pitch: 0.199, pitch_pair: 0.0332, yaw: 0.179, yaw_pair: 0.0298, roll: 0.105,
      names: [SER15A, SERS15A]}
    SER(S) 20A: {pitch: 0.166, pitch_pair: 0.0277, yaw: 0.147, yaw_pair: 0.0245, roll: 0.0649,
      names: [SER20A, SERS20A]}
    SER(S) 9WA: {pitch: 0.152, pitch_pair: 0.0253, yaw: 0.136, yaw_pair: 0.0226, roll: 0.0717,
      names: [SER9WA, SERS9WA]}
    SER(S) 12WA: {pitch: 0.142, pitch_pair: 0.0236, yaw: 0.128, yaw_pair: 0.0213, roll: 0.0586,
      names: [SER12WA, SERS12WA]}
    SER(S) 15WA: {pitch: 0.16, pitch_pair: 0.0266, yaw: 0.145, yaw_pair: 0.0241, roll: 0.0415,
      names: [SER15WA, SERS15WA]}
- table: "1-9"
  family: slide_guide
  rows:
    GL15F(E): {pitch: 0.257, pitch_pair: 0.0375, yaw: 0.257, yaw_pair: 0.0375, roll: 0.128, names: [GL15F, GL15E]}
    GL20F(E): {pitch: 0.206, pitch_pair: 0.0331, yaw: 0.206, yaw_pair: 0.0331, roll: 0.0929, names: [GL20F, GL20E]}
    GL25F(E): {pitch: 0.172, pitch_pair: 0.0282, yaw: 0.172, yaw_pair: 0.0282, roll: 0.0831, names: [GL25F, GL25E]}
    GL30F(E): {pitch: 0.147, pitch_pair: 0.0227, yaw: 0.147, yaw_pair: 0.0227, roll: 0.0688, names: [GL30F, GL30E]}
    GL35F(E): {pitch: 0.129, pitch_pair: 0.0202, yaw: 0.129, yaw_pair: 0.0202, roll: 0.0546, names: [GL35F, GL35E]}
    GL15TF(TE,HTF,HTE): {pitch: 0.163, pitch_pair: 0.0287, yaw: 0.163, yaw_pair: 0.0287, roll: 0.128,
      names: [GL15TF, GL15TE, GL15HTF, GL15HTE]}
    GL20TF(TE): {pitch: 0.141, pitch_pair: 0.0259, yaw: 0.141, yaw_pair: 0.0259, roll: 0.0929,
      names: [GL20TF, GL20TE]}
    GL25TF(TE,HTF,HTE): {pitch: 0.109, pitch_pair: 0.0208, yaw: 0.109, yaw_pair: 0.0208, roll: 0.0831,
      names: [GL25TF, GL25TE, GL25HTF, GL25HTE]}
    GL30TF(TE,HTF,HTE): {pitch: 0.0931, pitch_pair: 0.0171, yaw: 0.0931, yaw_pair: 0.0171, roll: 0.0688,
      names: [GL30TF, GL30TE, GL30HTF, GL30HTE]}
    GL35TF(TE,HTF,HTE): {pitch: 0.0815, pitch_pair: 0.0151, yaw: 0.0815, yaw_pair: 0.0151, roll: 0.0546,
      names: [GL35TF, GL35TE, GL35HTF, GL35HTE]}
    GL20HTF(HTE): {pitch: 0.121, pitch_pair: 0.0233, yaw: 0.121, yaw_pair: 0.0233, roll: 0.0929,
      names: [GL20HTF, GL20HTE]}
    GL45HTF(HTE): {pitch: 0.0652, pitch_pair: 0.0123, yaw: 0.0652, yaw_pair: 0.0123, roll: 0.0438,
      names: [GL45HTF, GL45HTE]}
    SGL15F(E): {pitch: 0.257, pitch_pair: 0.0375, yaw: 0.257, yaw_pair: 0.0375, roll: 0.128, names: [SGL15F, SGL15E]}
    SGL20F(E): {pitch: 0.206, pitch_pair: 0.0331, yaw: 0.206, yaw_pair: 0.0331, roll: 0.0929, names: [SGL20F, SGL20E]}
    SGL25F(E): {pitch: 0.172, pitch_pair: 0.0282, yaw: 0.172, yaw_pair: 0.0282, roll: 0.0831, names: [SGL25F, SGL25E]}
    SGL30F(E): {pitch: 0.147, pitch_pair: 0.0227, yaw: 0.147, yaw_pair: 0.0227, roll: 0.0688, names: [SGL30F, SGL30E]}
    SGL35F(E): {pitch: 0.129, pitch_pair: 0.0202, yaw: 0.129, yaw_pair: 0.0202, roll: 0.0546, names: [SGL35F, SGL35E]}
    SGL15TF(TE,HTF,HTE): {pitch: 0.163, pitch_pair: 0.0287, yaw: 0.163, yaw_pair: 0.0287, roll: 0.128,
      names: [SGL15TF, SGL15TE, SGL15HTF, SGL15HTE]}
    SGL20TF(TE): {pitch: 0.141, pitch_pair: 0.0259, yaw: 0.141, yaw_pair: 0.0259, roll: 0.0929,
      names: [SGL20TF, SGL20TE]}
    SGL25TF(TE,HTF,HTE): {pitch: 0.109, pitch_pair: 0.0208, yaw: 0.109, yaw_pair: 0.0208, roll: 0.0831,
      names: [SGL25TF, SGL25TE, SGL25HTF, SGL25HTE]}
    SGL30TF(TE,HTF,HTE): {pitch: 0.0931, pitch_pair: 0.0171, yaw: 0.0931, yaw_pair: 0.0171, roll: 0.0688,
      names: [SGL30TF, SGL30TE, SGL30HTF, SGL30HTE]}
    SGL35TF(TE,HTF,HTE): {pitch: 0.0815, pitch_pair: 0.0151, yaw: 0.0815, yaw_pair: 0.0151, roll: 0.0546,
      names: [SGL35TF, SGL35TE, SGL35HTF, SGL35HTE]}
    SGL20HTF(HTE): {pitch: 0.121, pitch_pair: 0.0233, yaw: 0.121, yaw_pair: 0.0233, roll: 0.0929,
      names: [SGL20HTF, SGL20HTE]}
    SGL45HTF(HTE): {pitch: 0.0652, pitch_pair: 0.0123, yaw: 0.0652, yaw_pair: 0.0123, roll: 0.0438,
      names: [SGL45HTF, SGL45HTE]}
    SGW17TE: {pitch: 0.2, pitch_pair: 0.0327, yaw: 0.2, yaw_pair: 0.0327, roll: 0.0534}
    SGW21TE: {pitch: 0.168, pitch_pair: 0.029, yaw: 0.168, yaw_pair: 0.029, roll: 0.048}
    SGW27TE: {pitch: 0.126, pitch_pair: 0.0232, yaw: 0.126, yaw_pair: 0.0232, roll: 0.0435}
    SGW35TE: {pitch: 0.0839, pitch_pair: 0.0156, yaw: 0.0839, yaw_pair: 0.0156, roll: 0.0262}
- table: "1-10"
  family: ball_spline
  rows:
    SSP 4: {radial: 0.619, radial_pair: 0.118}
    SSP 6: {radial: 0.447, radial_pair: 0.057}
    SSP 8: {radial: 0.388, radial_pair: 0.0574}
    SSP 10: {radial: 0.282, radial_pair: 0.0437}
    SSP 13A: {radial: 0.357, radial_pair: 0.0449}
    SSP 16A: {radial: 0.243, radial_pair: 0.0375}
    SSP 20A: {radial: 0.148, radial_pair: 0.0291}
    SSP 20: {radial: 0.179, radial_pair: 0.0226}
    SSP 25A: {radial: 0.137, radial_pair: 0.0227}
    SSP 25: {radial: 0.155, radial_pair: 0.0194}
    SSP 30: {radial: 0.128, radial_pair: 0.0158}
    SSP 40: {radial: 0.105, radial_pair: 0.0128}
    SSP 50: {radial: 0.107, radial_pair: 0.0169}
    SSP 60: {radial: 0.0977, radial_pair: 0.0144}
    SSP 80: {radial: 0.067, radial_pair: 0.0121}
    SSP 80L: {radial: 0.0456, radial_pair: 0.00953}
    SSP 100: {radial: 0.0592, radial_pair: 0.0103}
    SSP 100L: {radial: 0.0406, radial_pair: 0.0079}
    SPA 6W: {radial: 0.114}
    SPA 8W: {radial: 0.116}
    SPA 10W: {radial: 0.0874}
- table: "1-11"
  family: ball_bushing
  rows:
    GM 6: {radial: 0.643, radial_pair: 0.107}
    GM 8: {radial: 0.492, radial_pair: 0.082}
    GM 10: {radial: 0.421, radial_pair: 0.0701}
    GM 12: {radial: 0.385, radial_pair: 0.0641}
    GM 13: {radial: 0.377, radial_pair: 0.0629}
    GM 16: {radial: 0.325, radial_pair: 0.0542}
    GM 20: {radial: 0.274, radial_pair: 0.0457}
    GM 25: {radial: 0.198, radial_pair: 0.033}
    GM 30: {radial: 0.181, radial_pair: 0.0302}
    GM 6W: {radial: 0.353}
    GM 8W: {radial: 0.238}
    GM 10W: {radial: 0.22}
    GM 12W: {radial: 0.207}
    GM 13W: {radial: 0.194}
    GM 16W: {radial: 0.17}
    GM 20W: {radial: 0.137}
    GM 25W: {radial: 0.0902}
    GM 30W: {radial: 0.0955}
- table: "1-12"
  family: ball_bushing
  rows:
    SM 3: {radial: 1.24, radial_pair: 0.213}
    SM 4: {radial: 1.21, radial_pair: 0.178}
    SM 5: {radial: 0.896, radial_pair: 0.14}
    SM 6: {radial: 0.729, radial_pair: 0.109}
    SM 8S: {radial: 0.719, radial_pair: 0.12}
    SM 8: {radial: 0.546, radial_pair: 0.0842}
    SM 10: {radial: 0.455, radial_pair: 0.0702}
    SM 12: {radial: 0.432, radial_pair: 0.0664}
    SM 13: {radial: 0.406, radial_pair: 0.0621}
    SM 16: {radial: 0.359, radial_pair: 0.0546}
    SM 20: {radial: 0.307, radial_pair: 0.047}
    SM 25: {radial: 0.217, radial_pair: 0.0333}
    SM 30: {radial: 0.199, radial_pair: 0.0307}
    SM 35: {radial: 0.171, radial_pair: 0.027}
    SM 40: {radial: 0.164, radial_pair: 0.0251}
    SM 50: {radial: 0.12, radial_pair: 0.0189}
    SM 60: {radial: 0.113, radial_pair: 0.0175}
    SM 80: {radial: 0.0818, radial_pair: 0.0136}
    SM 100: {radial: 0.0666, radial_pair: 0.0111}
    SM 120: {radial: 0.0563, radial_pair: 0.00938}
    SM 150: {radial: 0.0462, radial_pair: 0.00771}
    SM 3W: {radial: 0.412}
    SM 4W: {radial: 0.403}
    SM 5W: {}
    SM 6W: {}
    SM 8W: {radial: 0.182}
    SM 10W: {}
    SM 12W: {}
    SM 13W: {radial: 0.135}
    SM 16W: {radial: 0.119}
    SM 20W: {radial: 0.102}
    SM 25W: {radial: 0.0724}
    SM 30W: {radial: 0.0663}
    SM 35W: {radial: 0.057}
    SM 40W: {radial: 0.0547}
    SM 50W: {radial: 0.0401}
    SM 60W: {radial: 0.0377}
- table: "1-13"
  family: ball_bushing
  rows:
    TRF 6: {radial: 0.0646}
    TRF 8: {radial: 0.049}
    TRF 10: {radial: 0.0407}
    TRF 12: {radial: 0.0392}
    TRF 13: {radial: 0.0366}
    TRF 16: {radial: 0.032}
    TRF 20: {radial: 0.028}
    TRF 25: {radial: 0.02}
    TRF 30: {radial: 0.0185}
    TRF 35: {radial: 0.0168}
    TRF 40: {radial: 0.0145}
    TRF 50: {radial: 0.0116}
    TRF 60: {radial: 0.0111}
- table: "1-14"
  family: ball_bushing
  rows:
    KB 3: {radial: 1.28, radial_pair: 0.213}
    KB 4: {radial: 1.05, radial_pair: 0.175}
    KB 5: {radial: 0.54, radial_pair: 0.09}
    KB 8: {radial: 0.561}
    KB 10: {radial: 0.421, radial_pair: 0.0702}
    KB 12: {radial: 0.402, radial_pair: 0.062}
    KB 16: {radial: 0.377, radial_pair: 0.0573}
    KB 20: {radial: 0.329, radial_pair: 0.0449}
    KB 25: {radial: 0.214, radial_pair: 0.0337}
    KB 30: {radial: 0.208, radial_pair: 0.0296}
    KB 40: {radial: 0.164, radial_pair: 0.0251}
    KB 50: {radial: 0.12, radial_pair: 0.0189}
    KB 60: {radial: 0.121, radial_pair: 0.0155}
    KB 80: {radial: 0.0734, radial_pair: 0.0122}
    KB 8W: {radial: 0.187}
    KB 12W: {radial: 0.134}
    KB 16W: {radial: 0.125}
    KB 20W: {radial: 0.11}
    KB 25W: {radial: 0.0714}
    KB 30W: {radial: 0.0696}
    KB 40W: {radial: 0.0547}
    KB 50W: {radial: 0.0402}
    KB 60W: {radial: 0.0411}
- table: "1-15"
  family: ball_bushing
  rows:
    SWS 2: {radial: 0.89, radial_pair: 0.148}
    SWS 3: {radial: 0.801, radial_pair: 0.133}
    SW 4: {radial: 0.795, radial_pair: 0.105}
    SW 6: {radial: 0.698, radial_pair: 0.0975}
    SW 8: {radial: 0.409, radial_pair: 0.0623}
    SW 10: {radial: 0.354, radial_pair: 0.0533}
    SW 12: {radial: 0.31, radial_pair: 0.0476}
    SW 16: {radial: 0.229, radial_pair: 0.034}
    SW 20: {radial: 0.194, radial_pair: 0.0301}
    SW 24: {radial: 0.169, radial_pair: 0.0259}
    SW 32: {radial: 0.119, radial_pair: 0.0187}
    SW 40: {radial: 0.0923, radial_pair: 0.0154}
    SW 48: {radial: 0.0784, radial_pair: 0.0131}
    SW 64: {radial: 0.0547, radial_pair: 0.00911}
    SW 4W: {radial: 0.265}
    SW 6W: {radial: 0.233}
    SW 8W: {radial: 0.137}
    SW 10W: {radial: 0.118}
    SW 12W: {radial: 0.103}
    SW 16W: {radial: 0.0762}
    SW 20W: {radial: 0.0647}
    SW 24W: {radial: 0.0562}
    SW 32W: {radial: 0.0398}
- table: "1-16"
  family: slide_rotary
  rows:
    SRE 6: {radial: 0.683, radial_pair: 0.114}
    SRE 8: {radial: 0.498, radial_pair: 0.0831}
    SRE 10: {radial: 0.412, radial_pair: 0.0686}
    SRE 12: {radial: 0.419, radial_pair: 0.0698}
    SRE 13: {radial: 0.393, radial_pair: 0.0654}
    SRE 16: {radial: 0.34, radial_pair: 0.0566}
    SRE 20: {radial: 0.29, radial_pair: 0.0484}
    SRE 25: {radial: 0.198, radial_pair: 0.0329}
    SRE 30: {radial: 0.18, radial_pair: 0.0301}
    RK 12: {radial: 0.432, radial_pair: 0.0664}
    RK 16: {radial: 0.359, radial_pair: 0.0546}
    RK 20: {radial: 0.307, radial_pair: 0.047}
    RK 25: {radial: 0.217, radial_pair: 0.0333}
    RK 30: {radial: 0.199, radial_pair: 0.0307}
- table: "1-17"
  family: slide_table
  rows:
    NVT3055: {pitch: 0.606, yaw: 0.237, roll: 0.38}
    NVT3080: {pitch: 0.099, yaw: 0.103, roll: 0.0902}
    NVT3105: {pitch: 0.0966, yaw: 0.0892, roll: 0.136}
    NVT3130: {pitch: 0.0878, yaw: 0.0779, roll: 0.149}
    NVT3155: {pitch: 0.0574, yaw: 0.0567, roll: 0.103}
    NVT3180: {pitch: 0.0536, yaw: 0.0518, roll: 0.111}
    NVT3205: {pitch: 0.0505, yaw: 0.0478, roll: 0.12}
    NVT4085: {pitch: 0.104, yaw: 0.109, roll: 0.0628}
    NVT4125: {pitch: 0.0692, yaw: 0.0697, roll: 0.067}
    NVT4165: {pitch: 0.065, yaw: 0.0604, roll: 0.0887}
    NVT4205: {pitch: 0.0441, yaw: 0.0441, roll: 0.065}
    NVT4245: {pitch: 0.0415, yaw: 0.04, roll: 0.0779}
    NVT6110: {pitch: 0.0697, yaw: 0.0745, roll: 0.049}
    NVT6160: {pitch: 0.0601, yaw: 0.0608, roll: 0.0566}
    NVT6210: {pitch: 0.0481, yaw: 0.0474, roll: 0.0663}
    NVT6260: {pitch: 0.0421, yaw: 0.0406, roll: 0.0684}
    NVT6310: {pitch: 0.0295, yaw: 0.0298, roll: 0.0528}
- table: "1-18"
  family: slide_table
  rows:
    SVT1025: {pitch: 0.267, yaw: 0.325, roll: 0.148}
    SVT1035: {pitch: 0.31, yaw: 0.273, roll: 0.148}
    SVT1045: {pitch: 0.171, yaw: 0.187, roll: 0.148}
    SVT1055: {pitch: 0.151, yaw: 0.163, roll: 0.148}
    SVT1065: {pitch: 0.135, yaw: 0.144, roll: 0.148}
    SVT1075: {pitch: 0.111, yaw: 0.117, roll: 0.148}
    SVT1085: {pitch: 0.102, yaw: 0.107, roll: 0.148}
    SVT2035: {pitch: 0.167, yaw: 0.203, roll: 0.111}
    SVT2050: {pitch: 0.145, yaw: 0.164, roll: 0.111}
    SVT2065: {pitch: 0.122, yaw: 0.137, roll: 0.111}
    SVT2080: {pitch: 0.128, yaw: 0.119, roll: 0.111}
    SVT2095: {pitch: 0.11, yaw: 0.103, roll: 0.111}
    SVT2110: {pitch: 0.0761, yaw: 0.0808, roll: 0.111}
    SVT2125: {pitch: 0.0694, yaw: 0.0733, roll: 0.111}
    SVT2140: {pitch: 0.0701, yaw: 0.0673, roll: 0.111}
    SVT2155: {pitch: 0.0643, yaw: 0.0619, roll: 0.111}
    SVT2170: {pitch: 0.0512, yaw: 0.0533, roll: 0.111}
    SVT2185: {pitch: 0.0481, yaw: 0.0499, roll: 0.111}
    SVT3055: {pitch: 0.2, yaw: 0.175, roll: 0.0714}
    SVT3080: {pitch: 0.122, yaw: 0.112, roll: 0.0714}
    SVT3105: {pitch: 0.0753, yaw: 0.0814, roll: 0.0714}
    SVT3130: {pitch: 0.0608, yaw: 0.0647, roll: 0.0714}
    SVT3155: {pitch: 0.0617, yaw: 0.0589, roll: 0.0714}
    SVT3180: {pitch: 0.0515, yaw: 0.0496, roll: 0.0714}
    SVT3205: {pitch: 0.0475, yaw: 0.0459, roll: 0.0714}
    SVT3230: {pitch: 0.0385, yaw: 0.0399, roll: 0.0714}
    SVT3255: {pitch: 0.0387, yaw: 0.0376, roll: 0.0714}
    SVT3280: {pitch: 0.0364, yaw: 0.0354, roll: 0.0714}
- table: "1-19"
  family: slide_table
  rows:
    SVT3305: {pitch: 0.0309, yaw: 0.0318, roll: 0.0714}
    SVT4085: {pitch: 0.0829, yaw: 0.0938, roll: 0.05}
    SVT4125: {pitch: 0.0611, yaw: 0.0667, roll: 0.05}
    SVT4165: {pitch: 0.0627, yaw: 0.0588, roll: 0.05}
    SVT4205: {pitch: 0.0489, yaw: 0.0465, roll: 0.05}
    SVT4245: {pitch: 0.0401, yaw: 0.0385, roll: 0.05}
    SVT4285: {pitch: 0.0339, yaw: 0.0328, roll: 0.05}
    SVT4325: {pitch: 0.0294, yaw: 0.0286, roll: 0.05}
    SVT4365: {pitch: 0.026, yaw: 0.0253, roll: 0.05}
    SVT4405: {pitch: 0.022, yaw: 0.0227, roll: 0.05}
    SVT6110: {pitch: 0.0683, yaw: 0.0772, roll: 0.0444}
    SVT6160: {pitch: 0.0503, yaw: 0.0549, roll: 0.0444}
    SVT6210: {pitch: 0.0397, yaw: 0.0424, roll: 0.0444}
    SVT6260: {pitch: 0.0327, yaw: 0.0345, roll: 0.0444}
    SVT6310: {pitch: 0.0278, yaw: 0.029, roll: 0.0444}
    SVT6360: {pitch: 0.0279, yaw: 0.027, roll: 0.0444}
    SVT6410: {pitch: 0.0242, yaw: 0.0235, roll: 0.0444}
    SVT6460: {pitch: 0.0214, yaw: 0.0208, roll: 0.0444}
    SVT6510: {pitch: 0.0192, yaw: 0.0187, roll: 0.0444}
    SVT9210: {pitch: 0.035, yaw: 0.039, roll: 0.0278}
    SVT9310: {pitch: 0.0314, yaw: 0.0294, roll: 0.0278}
    SVT9410: {pitch: 0.0241, yaw: 0.0257, roll: 0.0278}
    SVT9510: {pitch: 0.0198, yaw: 0.0209, roll: 0.0278}
    SVT9610: {pitch: 0.02, yaw: 0.0192, roll: 0.0278}
    SVT9710: {pitch: 0.017, yaw: 0.0164, roll: 0.0278}
    SVT9810: {pitch: 0.0137, yaw: 0.0142, roll: 0.0278}
    SVT9910: {pitch: 0.0122, yaw: 0.0126, roll: 0.0278}
    SVT91010: {pitch: 0.011, yaw: 0.0113, roll: 0.0278}
- table: "1-20"
  family: slide_table
  rows:
    SYT1025: {pitch: 0.267, yaw: 0.325, roll: 0.267}
    SYT1035: {pitch: 0.31, yaw: 0.273, roll: 0.267}
    SYT1045: {pitch: 0.171, yaw: 0.187, roll: 0.267}
    SYT1055: {pitch: 0.151, yaw: 0.163, roll: 0.267}
    SYT1065: {pitch: 0.135, yaw: 0.144, roll: 0.267}
    SYT1075: {pitch: 0.111, yaw: 0.117, roll: 0.267}
    SYT1085: {pitch: 0.102, yaw: 0.107, roll: 0.267}
    SYT2035: {pitch: 0.167, yaw: 0.203, roll: 0.154}
    SYT2050: {pitch: 0.145, yaw: 0.164, roll: 0.154}
    SYT2065: {pitch: 0.122, yaw: 0.137, roll: 0.154}
    SYT2080: {pitch: 0.128, yaw: 0.119, roll: 0.154}
    SYT2095: {pitch: 0.11, yaw: 0.103, roll: 0.154}
    SYT2110: {pitch: 0.0761, yaw: 0.0808, roll: 0.154}
    SYT2125: {pitch: 0.0694, yaw: 0.0733, roll: 0.154}
    SYT3055: {pitch: 0.2, yaw: 0.175, roll: 0.115}
    SYT3080: {pitch: 0.122, yaw: 0.112, roll: 0.115}
    SYT3105: {pitch: 0.0753, yaw: 0.0814, roll: 0.115}
    SYT3130: {pitch: 0.0608, yaw: 0.0647, roll: 0.115}
    SYT3155: {pitch: 0.0617, yaw: 0.0589, roll: 0.115}
    SYT3180: {pitch: 0.0515, yaw: 0.0496, roll: 0.115}
    SYT3205: {pitch: 0.0475, yaw: 0.0459, roll: 0.115}
- table: "1-21"
  family: slide_table
  rows:
    SYBS 6-13: {pitch: 0.835, yaw: 0.701, roll: 0.851}
    SYBS 6-21: {pitch: 0.545, yaw: 0.457, roll: 0.851}
    SYBS 8-11: {pitch: 0.882, yaw: 0.74, roll: 0.588}
    SYBS 8-21: {pitch: 0.481, yaw: 0.404, roll: 0.588}
    SYBS 8-31: {pitch: 0.357, yaw: 0.299, roll: 0.588}
    SYBS 12-23: {pitch: 0.431, yaw: 0.362, roll: 0.313}
    SYBS 12-31: {pitch: 0.357, yaw: 0.299, roll: 0.313}
    SYBS 12-46: {pitch: 0.235, yaw: 0.197, roll: 0.313}
