"""One link of a machine by the direct stiffness method: its solids, their sections, the mesh, and its solution."""
