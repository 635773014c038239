"""The axis panel and its tabs."""
