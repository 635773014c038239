"""The panel that shows what a scan found, for the user to confirm or correct."""
