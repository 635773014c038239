"""The labels on the model."""
