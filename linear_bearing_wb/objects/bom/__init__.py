"""The bill of materials in a document: its spreadsheet and its drawing page."""
