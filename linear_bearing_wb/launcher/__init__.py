"""Starts the command line in a Python that has FreeCAD, whichever Python it was called from."""
