"""Keeping a document current: after each recompute, and after it was saved without the workbench."""

from .recomputes import annotate, current_results, refresh, start

__all__ = ["annotate", "current_results", "refresh", "start"]
