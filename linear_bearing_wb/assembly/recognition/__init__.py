"""Finds the shafts, bushings and axes in other people's geometry. Names are a hint at most."""
