"""Commands, panels and view providers."""
