"""From a document to the calculation's model: what is where, what it weighs and what holds it."""
