"""Putting another part on an axis: what changes, and what that does to the solids around it."""
