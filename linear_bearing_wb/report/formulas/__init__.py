"""Every figure of a result with its formula, its source and the numbers put in."""
