"""The drive: the thrust that it needs, and its belts, screws and motors."""
