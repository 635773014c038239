"""What the document objects are built from."""
