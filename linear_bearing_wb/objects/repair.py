"""Moved to upkeep/repair.py."""

from .upkeep.repair import repair, update_parts

__all__ = ["repair", "update_parts"]
