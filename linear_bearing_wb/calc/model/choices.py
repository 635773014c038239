"""The method's defaults and named choices. Documents store these names, so they never change."""

from __future__ import annotations

STANDARD_GRAVITY = 9.80665
STEEL_MODULUS = 206_000.0  # MPa
STEEL_DENSITY = 7850.0  # kg/m3
# The least that linear-bar.co.uk's data sheet gives for the core of an induction-hardened Cf53 shaft.
SHAFT_YIELD_STRENGTH = 325.0  # MPa

CATALOGUE = "catalogue"
ELASTIC = "elastic"
METHODS = (CATALOGUE, ELASTIC)

PINNED = "pinned"
CLAMPED = "clamped"
MIXED = "mixed"

ALWAYS = "always"
OUT = "out"
BACK = "back"
WHENS = (ALWAYS, OUT, BACK)

CONSTANT = "constant"
LINEAR = "linear"
SINE = "sine"
HALF_SINE = "half sine"
ON_AND_OFF = "on and off"
# Where the mean load lies between the least and the greatest (NB, average applied load).
MEAN_LOAD_SHARE = {CONSTANT: 1.0, LINEAR: 2 / 3, SINE: 0.65, HALF_SINE: 0.75, ON_AND_OFF: 1.0}

GREASE = "grease"
OIL = "oil"
LUBRICANTS = (GREASE, OIL)

NORMAL_ENVIRONMENT = "normal"
# NSK, grease replenishment
RELUBRICATION_KM = {NORMAL_ENVIRONMENT: 1000.0, "slightly dirty": 500.0, "dirty": 100.0}

# The range of least static safety: Automotion's table, then NB's Table 1-1.
STATIC_SAFETY_BY_MACHINE = {
    "industrial machine": (1.0, 1.3),
    "industrial machine with vibration or impact": (2.0, 3.0),
    "machine tool": (1.0, 1.5),
    "machine tool with vibration or impact": (2.5, 7.0),
    "normal operation": (1.0, 2.0),
    "smooth motion": (2.0, 4.0),
    "vibration or impact": (3.0, 5.0),
}
