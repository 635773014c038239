"""The panel for a mass or a force on a carriage."""
