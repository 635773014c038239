"""How FreeCAD finds the workbench after a pip installation. Only the wheel has this at its top level."""
