"""The calculation: an immutable axis model in, one result out. Needs numpy, and no FreeCAD."""
