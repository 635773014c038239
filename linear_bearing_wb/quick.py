"""The part of the public interface that needs no FreeCAD. `api` has the same."""

from .calc.quick import RodTable, rod_table
from .report.text.rods import rod_text

__all__ = ["RodTable", "rod_table", "rod_text"]
