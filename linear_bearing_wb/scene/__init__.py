"""What is in a document: occurrences, copies, joints, masses, and what changed."""
