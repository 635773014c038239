"""The catalogue: parts, their names and their data. Plain Python, with no FreeCAD."""
