"""Every threshold by which other people's geometry is read, each with its reason.

Lengths are in mm and angles in degrees, unless a comment says otherwise. Read a value as `tolerances.NAME` where it is
used: `tools/perturb_tolerances.py` changes each in turn, and reports those that no test notices. Limits that only save
time, and allowances for rounding in the kernel, stay beside their code.
"""

# How exactly people draw

SAME_SIZE = 0.1  # Sizes are typed to a tenth of a millimetre, so two that differ by less are meant to be the same.
TOUCHING = 0.4  # Printed parts are drawn with this much play, and are still meant to touch.
MISPLACED = 1.0  # A part that was placed by eye misses its axis or its face by this much.
SLIP = 2.0  # A gap up to this is more often a slip of the drawing than a clearance.
TILT = 1.0  # Lines within this angle are meant to be parallel.
HALF_CIRCLE = 170.0  # Each half of a split bore has this much of the circle, once the gap between the halves is cut.
FULL_CIRCLE = 300.0  # A round face with a flat, a keyway or a slit still has this much of the circle.

# Contacts between two bodies

SCREW_PLAY = 0.65  # On the radius: a screw in its clearance hole, or in a hole that is drawn to its thread's core.
SCREW_RADIUS = 3.4  # The clearance hole for M6. Larger holes in line are more often there to let something pass.
LEAST_AREA = 1.0  # mm2. Faces that share less only meet at an edge.
LEAST_WRAP = 100.0  # A bore goes further round its pin than a fillet does.
SHALLOWEST_BORE = 1.5  # Lettering and ornament are thinner than this in some direction, and a shaft's bore is not.

# Belts, cords and long rods

LONG_PART = 60.0  # A screw, a belt or a member of the frame is longer. A fastener or a link of a cable chain is not.
SHORTEST_BELT = 100.0  # A shorter strip is a strap or a flag.
WIDEST_BELT = 26.0  # Timing belts on such machines are up to 25 mm wide.
THICKEST_BELT = 2.6  # On average over its teeth. A flat bar of 3 mm and more is rigid.
BELT_GIRTH = 150.0  # mm2 of surface for each mm of length. An extrusion has thin walls too, but far more of them.
LARGEST_TOOTH = 6.0  # Along and through a belt that is drawn tooth by tooth.
FEWEST_TEETH = 30  # Fewer small parts in a row are washers or balls.
THICKEST_CORD = 2.1  # Filament, fishing line and a hot wire are thinner. They hold nothing.
THINNEST_SCREW = 3.5  # A lead screw or a tie rod is M4 at least.
THICKEST_SCREW = 42.0  # A thicker round part is a motor, a roller or a column.
THREAD_OVALITY = 1.3  # The box of a drawn thread is loose, and may be this many times wider one way than the other.
SCREW_SLENDERNESS = 7.0  # Its length in diameters, at least. Standoffs and axles are shorter.

# What ends the travel

TRAPPED_SHARE = 0.25  # Of the travel. A body that leaves less, both ways together, rides in the carriage.
LARGEST_TIE = 40.0  # A tie or a crimp on a belt is smaller than this, and as near to the carriage.
NARROWEST_BED = 100.0  # Each way across the travel. What is so wide cannot be driven out of another axis's way.
TINY_PART = 7.0  # A belt's tooth or the pin of a switch is smaller, and stops nothing.
FEWEST_CHAIN_LINKS = 4  # Three like parts in a row may be spacers.
LARGEST_CHAIN_LINK = 90.0  # Across the box of one link of a cable chain.

# Profile rails and their blocks

BLOCK_SIDE = 0.8  # Libraries differ by this much in where a block's sides are.
MAIN_FACE_SHARE = 0.3  # Of the longest outline of any flat face. Screw heads and nipples have shorter ones.
NIPPLE_LENGTH = 0.7  # In rail widths. A grease nipple or a screw's head stands this far out of a block's end.

# Bushings

SHAFT_SIZE = 0.3  # A rod may be drawn this much off its nominal diameter.
