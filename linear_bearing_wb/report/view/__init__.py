"""What is shown of a result, worked out once. The terminal, report, labels, BOM and panels only render it."""
