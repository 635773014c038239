"""From a part to its solid."""
