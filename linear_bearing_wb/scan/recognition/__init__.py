"""Tells shafts, rails and bearings from their geometry."""
