"""The elastic method: a rigid carriage on Hertz contacts and bending shafts, in one equilibrium."""
