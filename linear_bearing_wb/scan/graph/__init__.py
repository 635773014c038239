"""The machine as one graph of bodies and contacts, and its cut into rigid links."""
