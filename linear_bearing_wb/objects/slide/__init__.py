"""Designs, builds and refits a whole slide."""
