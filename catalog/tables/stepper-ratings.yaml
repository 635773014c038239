# The holding torque and the rotor's inertia of stepper motors. Documents store these names, so they never change.
# torque_Nm holds at current_A. length_mm is the body without its shaft. steps are full steps in a turn: 200 unless given.
# What motors weigh is in steppers.yaml.

- source: "a third party's digest of the makers' data sheets (eddietheengineer's documentation)"
  # Ten of these agree within 3 % with the list below. It has 0.45 N m for the 42STH40-1684AC; the lower figure is kept.
  motors:
  - {name: TB-3544, maker: FYSETC, nema: 17, length_mm: 39, torque_Nm: 0.5, current_A: 1.5, rotor_g_cm2: 55}
  - {name: 23HS4128, maker: Hanpose, nema: 23, length_mm: 41, torque_Nm: 0.55, current_A: 2.8, rotor_g_cm2: 120}
  - {name: 42STH20-1004ASH, maker: LDO, nema: 17, length_mm: 20, torque_Nm: 0.18, current_A: 1, rotor_g_cm2: 21.4}
  - {name: 42STH38-1684MAC, maker: LDO, nema: 17, length_mm: 40, steps: 400, torque_Nm: 0.32, current_A: 1.68, rotor_g_cm2: 54}
  - {name: 42STH40-1004MAH, maker: LDO, nema: 17, length_mm: 40, steps: 400, torque_Nm: 0.39, current_A: 1, rotor_g_cm2: 62}
  - {name: 42STH40-1684AC, maker: LDO, nema: 17, length_mm: 40, torque_Nm: 0.36, current_A: 1.68, rotor_g_cm2: 54}
  - {name: 42STH40-2004MAH, maker: LDO, nema: 17, length_mm: 40, steps: 400, torque_Nm: 0.35, current_A: 2, rotor_g_cm2: 71}
  - {name: 42STH47-1684AC, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.49, current_A: 1.68, rotor_g_cm2: 68}
  - {name: 42STH47-2504AC, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.539, current_A: 2.5, rotor_g_cm2: 68}
  - {name: 42STH48-1684MAH, maker: LDO, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.39, current_A: 1.68, rotor_g_cm2: 68}
  - {name: 42STH48-2004AC, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.59, current_A: 2, rotor_g_cm2: 85}
  - {name: 42STH48-2004AH, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.59, current_A: 2, rotor_g_cm2: 68}
  - {name: 42STH48-2004MAH, maker: LDO, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.4, current_A: 2, rotor_g_cm2: 68}
  - {name: 42STH48-2504AC, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.55, current_A: 2.5, rotor_g_cm2: 84.5}
  - {name: 42STH48-2504AH, maker: LDO, nema: 17, length_mm: 48, torque_Nm: 0.55, current_A: 2.5, rotor_g_cm2: 84.5}
  - {name: 42STH60-2004AH, maker: LDO, nema: 17, length_mm: 60, torque_Nm: 0.83, current_A: 2, rotor_g_cm2: 102}
  - {name: 42STH60-2004MAC, maker: LDO, nema: 17, length_mm: 60, steps: 400, torque_Nm: 0.59, current_A: 2, rotor_g_cm2: 120}
  - {name: 42STH60-2004MAH, maker: LDO, nema: 17, length_mm: 60, steps: 400, torque_Nm: 0.588, current_A: 2, rotor_g_cm2: 120}
  - {name: 57STH41-2804MAC, maker: LDO, nema: 23, length_mm: 41, steps: 400, torque_Nm: 0.6, current_A: 2.8, rotor_g_cm2: 120}
  - {name: 57STH56-2804MAC, maker: LDO, nema: 23, length_mm: 56, steps: 400, torque_Nm: 1.2, current_A: 2.8, rotor_g_cm2: 305}
  - {name: MS17HA2P4150, maker: MOONS, nema: 17, length_mm: 39.8, steps: 400, torque_Nm: 0.4, current_A: 1.5, rotor_g_cm2: 57}
  - {name: MS17HA2P4200, maker: MOONS, nema: 17, length_mm: 40, steps: 400, torque_Nm: 0.39, current_A: 2, rotor_g_cm2: 57}
  - {name: MS17HDBP4100, maker: MOONS, nema: 17, length_mm: 63, torque_Nm: 0.82, current_A: 1, rotor_g_cm2: 123}
  - {name: MT-1704HSM168RE, maker: Motech, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.4312, current_A: 1.68, rotor_g_cm2: 68}
  - {name: ST4209L1704-A, maker: Nanotec, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.44, current_A: 1.68, rotor_g_cm2: 68}
  - {name: 17HM19-1684S, maker: StepperOnline, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.44, current_A: 1.68, rotor_g_cm2: 68}
  - {name: 17HM19-2004S, maker: StepperOnline, nema: 17, length_mm: 48, steps: 400, torque_Nm: 0.46, current_A: 2, rotor_g_cm2: 82}
  - {name: 17HS08-1004S, maker: StepperOnline, nema: 17, length_mm: 20, torque_Nm: 0.16, current_A: 1, rotor_g_cm2: 22}
  - {name: 17HS13-0404S1, maker: StepperOnline, nema: 17, length_mm: 34, torque_Nm: 0.26, current_A: 0.4, rotor_g_cm2: 38}
  - {name: 17HS16-2004S1, maker: StepperOnline, nema: 17, length_mm: 40, torque_Nm: 0.45, current_A: 2, rotor_g_cm2: 54}
  - {name: 17HS19-2004S1, maker: StepperOnline, nema: 17, length_mm: 48, torque_Nm: 0.59, current_A: 2, rotor_g_cm2: 82}
  - {name: 17HS24-2104S, maker: StepperOnline, nema: 17, length_mm: 60, torque_Nm: 0.65, current_A: 2.1, rotor_g_cm2: 148}

- source: "the motor's data sheet in Prusa Research's Original-Prusa-MINI repository"
  motors:
  - {name: Prusa MINI, nema: 17, torque_Nm: 0.49, current_A: 1, rotor_g_cm2: 63.7}

- source: "the list of motors that users of klipper_tmc_autotune keep"
  # It gives no rotor inertia. The lengths are those of steppers.yaml. The 23HS30-2804S is listed there with a gearbox.
  motors:
  - {name: Creality 42-34, nema: 17, torque_Nm: 0.4, current_A: 1.0}
  - {name: Creality 42-40, nema: 17, torque_Nm: 0.48, current_A: 1.0}
  - {name: Creality 42-48, nema: 17, torque_Nm: 0.57, current_A: 1.0}
  - {name: Creality 42-60, nema: 17, torque_Nm: 0.76, current_A: 2.0}
  - {name: 17HS3401, nema: 17, length_mm: 34, torque_Nm: 0.28, current_A: 1.3}
  - {name: 17HS4401, nema: 17, length_mm: 40, torque_Nm: 0.4, current_A: 1.7}
  - {name: 17HS4401S, nema: 17, torque_Nm: 0.42, current_A: 1.5}
  - {name: 17HS8401, nema: 17, length_mm: 48, torque_Nm: 0.52, current_A: 1.8}
  - {name: 17HE15-1504S, maker: StepperOnline, nema: 17, torque_Nm: 0.42, current_A: 1.5}
  - {name: 17HE19-2004S, maker: StepperOnline, nema: 17, torque_Nm: 0.55, current_A: 2.0}
  - {name: 17HS15-1504S, maker: StepperOnline, nema: 17, torque_Nm: 0.45, current_A: 1.5}
  - {name: 17HS19-2504S-H, maker: StepperOnline, nema: 17, torque_Nm: 0.55, current_A: 2.5}
  - {name: 14HS20-1504S, maker: StepperOnline, nema: 14, torque_Nm: 0.4, current_A: 1.5}
  - {name: 35STH52-1504AH, maker: LDO, nema: 14, torque_Nm: 0.37, current_A: 1.5}
  - {name: 35STH48-1684AH, maker: LDO, nema: 14, torque_Nm: 0.4, current_A: 1.68}
  - {name: 42STH40-1004A, maker: LDO, nema: 17, torque_Nm: 0.49, current_A: 1.0}
  - {name: 42STH48-2804AH, maker: LDO, nema: 17, torque_Nm: 0.42, current_A: 2.8}
  - {name: 42STH60-3004AH, maker: LDO, nema: 17, torque_Nm: 0.8, current_A: 3.0}
  - {name: MS17HD2P4150, maker: MOONS, nema: 17, torque_Nm: 0.5, current_A: 1.5}
  - {name: MS17HD6P4200, maker: MOONS, nema: 17, torque_Nm: 0.63, current_A: 2.0}
  - {name: ML23HS8L4550, maker: MOONS, nema: 23, torque_Nm: 1.5, current_A: 5.5}
  - {name: QSH4218-35-10-027, maker: Trinamic, nema: 17, length_mm: 33.5, torque_Nm: 0.27, current_A: 1.0}
  - {name: QSH4218-41-10-035, maker: Trinamic, nema: 17, length_mm: 38, torque_Nm: 0.35, current_A: 1.0}
  - {name: QSH4218-51-10-049, maker: Trinamic, nema: 17, length_mm: 47, torque_Nm: 0.49, current_A: 1.0}
  - {name: MT-2303HS280AW, maker: Motech, nema: 23, torque_Nm: 1.24, current_A: 2.8}
  - {name: MT-2305HS280AW, maker: Motech, nema: 23, torque_Nm: 1.87, current_A: 2.8}
  - {name: 23HS30-2804S, maker: StepperOnline, nema: 23, length_mm: 76.5, torque_Nm: 1.89, current_A: 2.8}
