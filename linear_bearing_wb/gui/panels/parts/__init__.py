"""The panels that insert, place and change parts."""
