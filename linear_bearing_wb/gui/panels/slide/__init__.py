"""The New slide panel."""
