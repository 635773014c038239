"""Linear Bearing workbench for FreeCAD. The public interface is `linear_bearing_wb.api`."""

__version__ = "0.3.0"
