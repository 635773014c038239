"""Keeping a document current: after each recompute, and after it was saved without the workbench."""

from .recomputes import annotate, checked_once, current_results, refresh, start

__all__ = ["annotate", "checked_once", "current_results", "refresh", "start"]
