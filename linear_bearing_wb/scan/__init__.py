"""Finds the parts, the rigid links and the axes in other people's geometry."""
