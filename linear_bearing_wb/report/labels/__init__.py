"""What the labels on the model say, and where they go."""
