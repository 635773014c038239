"""Reads the links of a machine from its geometry: their members, their joints, and where the frame stands."""
