"""Results as people read them: labels, tables, plots and pages. No FreeCAD in here."""
