"""The scan of a document: what `scan` finds in the geometry, with the axes and corrections of earlier scans."""
