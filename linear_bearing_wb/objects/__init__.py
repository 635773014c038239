"""Document objects. Saved documents name these modules and classes, so neither may be moved or renamed."""
