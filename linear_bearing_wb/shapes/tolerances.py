"""The thresholds by which other people's geometry is read, each with its reason.

Lengths are in mm and angles in degrees, unless a comment says otherwise. Read a value as `tolerances.NAME` where it is
used: `tools/perturb_tolerances.py` changes each in turn, and reports those that no test notices. Limits that only save
time, and allowances for rounding in the kernel, stay beside their code.
"""

# How exactly people draw

SAME_SIZE = 0.1  # Sizes are typed to a tenth of a millimetre, so two that differ by less are meant to be the same.
TOUCHING = 0.4  # Printed parts are drawn with this much play, and are still meant to touch.
MISPLACED = 1.0  # A part that was placed by eye misses its axis or its face by this much.
SLIP = 2.0  # A gap up to this is more often a drawing error than a clearance.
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
THICKEST_CORD = 2.1  # Filament, fishing line and a hot wire are thinner. They join nothing.
THINNEST_SCREW = 3.5  # A lead screw or a tie rod is M4 at least.
THICKEST_SCREW = 42.0  # A thicker round part is a motor, a roller or a column.
THREAD_OVALITY = 1.3  # The box of a drawn thread is loose, and may be this many times wider one way than the other.
SCREW_SLENDERNESS = 7.0  # Its length in diameters, at least. Standoffs and axles are shorter.

# The strength of each kind of contact. Where a carriage is joined to its frame, the weakest contacts are ignored.

GRIP_STRENGTH = 25.0  # A support on its shaft is surer than any other contact that is drawn.
SCREW_STRENGTH = 20.0  # Holes in line are never drawn by chance.
PIN_STRENGTH = 12.0  # A pin in a bore may also slide there. Its area adds to this.
OVERLAP_STRENGTH = 2.0  # Flat faces may lie on each other by chance. Their area adds to this.
MOST_AREA_STRENGTH = 8.0  # Reached at 40 x 40 mm. A larger face says no more, and stays below a pin.
CLASH_STRENGTH = 1.0  # One body drawn into another has either no hole drawn, or is misplaced.
GRAZE_STRENGTH = 0.4  # An edge near a face is most often chance.
SEAT_STRENGTH = 8.0  # A bushing is in something, however slightly the two touch.
DRAWN_APART = 0.2  # Faces with more between them may have been meant to clear each other, and count half.
LEVER_AREA = 20.0  # mm2. A smaller face against a carriage's end is the lever of an end switch.
CLEARLY_STRONGER = 1.5  # A cut is in doubt if it would go elsewhere with its contacts this many times as strong.

# Contacts that are not rigid

WIDEST_TIP = 12.0  # A nozzle, a pen or a cutter is no wider where it meets the work.
NARROWEST_TABLE = 80.0  # Both ways. A bed or a table is at least so wide.
SMALL_PART = 30.0  # A fastener is smaller both ways than this. A workpiece or a head is not.
MOST_TIPS = 2  # A head may have two nozzles. Three or more slight contacts are legs.
LEAST_ARM_SLANT = 6.0  # A rod that is nearer than this to a delta's travel, or to square to it, is no arm.
ARM_REACH = 0.35  # A fraction of an arm's length. Its joint is so near to the bearing of its tower.

# Parts that touch nothing

NEAR = 15.0  # Across this gap a part is taken along, because springs, spacers and screws are often not drawn.
FAR = 50.0  # Up to this gap a part may still be on the carriage, which is worth a doubt.
LONGEST_SPACER = 40.0  # Screw holes in line join two parts across this gap.
LONGEST_SPRING = 30.0  # A bed lies at most so far over its carriage, and no more than a fifth of its width.
PLATE_THICKNESS = 0.2  # A fraction of its width. A thicker body is a block and no plate.
LEAST_COVER = 0.06  # A fraction of a plate's area. A bed covers so much of even a carriage that is cut to an H.
CLEAR_COVER = 0.25  # The same, where the plate all but touches another link too.
# A fraction of the larger, each way. Two crossed housings that share so much are screwed back to back.
FLUSH_HOUSINGS = 0.7
ALOFT = 0.1  # A fraction of the frame's height. What reaches nearer to the floor stands on that, and not on a carriage.
LONGEST_RIDER = 0.6  # A fraction of a carriage's guides. An axis that floats over it and is longer stands on the frame.

# Links and axes

AS_LONG = 0.85  # A fraction of the guides' length. What is so long is more likely frame or bed than carriage.
ABREAST = 2.5  # In bearing lengths along the travel. Bearings so near to each other belong to one carriage.
LEVEL_GUIDES = 0.25  # Of their length. The guides of one axis begin and end within this of each other.
WIDEST_AXIS = 2.0  # In guide lengths. Guides that are further apart belong to two axes.
THINNEST_ENVELOPE = 80.0  # A plain box that marks a build volume is at least so thick.
SMALLEST_ENVELOPE = 2e6  # mm3. It also contains at least two litres; a smaller plain block is more often a real part.

# Which link is the frame, and which way is up. These are points: the highest sum wins.

SIZE_POINTS = 1.5  # Lost each time that a link is half the size of the largest, at most twice.
MOVING_SHAFT_POINTS = 1.5  # Lost for each axis whose shafts would move, which is the rarer design.
BARE_SHAFT_POINTS = 3.0  # Lost as well if they would move with nothing on them: their supports are just not drawn.
GROUNDED_POINTS = 1.5  # An Assembly grounds the first part that is inserted, which is often but not always the frame.
STANDING_POINTS = 2.0  # For feet that are as far apart as the machine is wide.
BASE_PLATE_POINTS = 0.6  # For one plate under the whole machine.
LEG_POINTS = 1.0  # For standing on nothing but the ends of three or more legs.
TABLE_POINTS = 1.2  # For a large moving plate that lies level.
TABLE_ON_TOP_POINTS = 0.5  # For that plate being over its guides.
TOOL_OVER_TABLE_POINTS = 1.6  # For a smaller carriage over it.
LEVEL_PLANE_POINTS = 0.6  # A machine with two axes mostly moves in a level plane.
TOWER_POINTS = 3.5  # Three parallel axes in a ring are a delta's, and stand upright.
Z_UP_POINTS = 1.5  # FreeCAD has Z up.
Y_UP_POINTS = 0.7  # Most other CAD systems have Y up.
ALONG_Z_POINTS = 0.5  # Lost by Z if all guides run along it: that is as often a level slide drawn with Y up.
UPSIDE_DOWN_POINTS = 1.0  # Lost by -Z and -Y. A gantry that is drawn alone has a flat top, but nobody stands it there.
OWN_PART_POINTS = 3.0  # For Z. Whoever places this workbench's parts knows that gravity acts along -Z.
CLEAR_LEAD = 0.6  # A smaller lead over the next choice is a doubt.
COULD_STAND = 0.5  # With fewer points for its shape, a machine could not stand on that side.
# A fraction of the machine's height, but 2 to 15 mm. A screw's head or a motor may stick out below the feet.
FOOT_HEIGHT = 0.04
TABLE_SHARE = 0.2  # A fraction of the machine's width. A smaller plate is no table.
# A fraction of the guides' length. A frame that reaches no further from them is only their mounting.
DRAWN_ALONE = 0.25

# Doubts on a carriage

SHARE_THAT_MATTERS = 0.25  # A fraction of a carriage's volume. A smaller part cannot change a figure severalfold.
MOSTLY_HIDDEN = 0.6  # A fraction of a carriage's volume. People hide a cover or two, but seldom most of a carriage.
HOUSING_WALL = 1.5  # In bore diameters. A block or a housing stands out no further round its bushing.
BROAD_FACE = 100.0  # mm2. Members of one frame face each other over so much at least.
SLIGHT_CONTACT = 3.5  # The strength of faces that share some 50 mm2, which is too little to carry a whole axis.

# What ends the travel

TRAPPED_SHARE = 0.25  # A fraction of the travel. A body that leaves less, both ways together, rides in the carriage.
LARGEST_TIE = 40.0  # A tie or a crimp on a belt is smaller than this, and as near to the carriage.
NARROWEST_BED = 100.0  # Each way across the travel. What is so wide cannot be driven out of another axis's way.
TINY_PART = 7.0  # A belt's tooth or the pin of a switch is smaller, and stops nothing.
FEWEST_CHAIN_LINKS = 4  # Three like parts in a row may be spacers.
LARGEST_CHAIN_LINK = 90.0  # Across the box of one link of a cable chain.

# Profile rails and their blocks

RAIL_WIDTH = 0.35  # A rail is drawn this near to its width. The next size is 1 mm away.
RAIL_TOO_LOW = 1.1  # Libraries draw an MGN9 rail from 5.5 to 6.5 mm high.
RAIL_TOO_HIGH = 0.6  # More would take a square bar for a rail.
BLOCK_SIDE = 0.8  # Libraries differ by this much in where a block's sides are.
BLOCK_LENGTH_SHARE = 0.07  # A fraction of its length, but 2 mm at least. Makers' seals differ so much.
BODY_ALONE = 1.0  # The misfit that is charged for taking a body as a long block without its end caps.
MAIN_FACE_SHARE = 0.3  # A fraction of the longest outline of any flat face. Screw heads and nipples have shorter ones.
NIPPLE_LENGTH = 0.7  # In rail widths. A grease nipple or a screw's head stands this far out of a block's end.
LARGEST_BEARING = 400.0  # Across the box of any bushing or block, however it is turned.

# Shafts and bushings

THINNEST_SHAFT = 2.7  # The smallest bushings are for 3 mm.
SHAFT_SLENDERNESS = 3.0  # Its length in diameters, at least. A shorter cylinder is a pin or a roller.
SHAFT_SIZE = 0.3  # A rod may be drawn this much off its nominal diameter.
THICKEST_PIN = 6.0  # The spacers and pulleys on a bolt or a motor's shaft have the sizes of the smallest bushings.
PIN_SLENDERNESS = 12.0  # Such a bolt is shorter than this, in diameters.
WEB_SHARE = 0.055  # A fraction of a rod's surface. The web of a rail under it hides at least so much.
BUSHING_DIAMETER = 0.6  # Off a part's outer diameter. The next size is 1 mm away.
BUSHING_LENGTH = 1.6  # Off a short part's length: some makers count the seals, and some do not.
BUSHING_LENGTH_SHARE = 0.05  # The same for a long part, as a share of its length.
OVERSIZE_BORE = 1.2  # A bushing's bore is often drawn to its balls' cage, and not to the shaft.
FLANGE_SIZE = 2.0  # Flanges of one name differ by this much between makers.
PILLOW_BLOCK_SECTION = 2.5  # So do the sections of pillow blocks.
PILLOW_BLOCK_LENGTH_SHARE = 0.12  # Their lengths differ by this share.
MOST_IN_ONE_BODY = 3  # Bushings that are drawn end to end as one sleeve.
OPEN_BELOW = 335.0  # An open bushing has a gap of 50 degrees or more, and an adjustable one only a slit.
SLIT_BELOW = 358.0  # A face that goes less far round has a slit.
# A fraction of its length. So much of a bushing or a nut has its outer diameter, between grooves and flange.
BARREL_SHARE = 0.3
TRUE_TO_SIZE = 0.15  # The misfit of a plain cylinder that is taken as a bushing, when it has no bore.
CLOSE_TO_SIZE = 0.5  # The misfit of a bearing with no shaft in it, or of a pillow block on a possible lead screw.
AS_GOOD = 0.25  # Parts whose misfits differ by less fit equally well, and the everyday one is taken.
NAMED_MISFIT = 1.0  # A part that the label names may fit so much worse than the best: makers' outlines differ.
SMALL_CONTAINER = 4  # A container of up to so many objects is one bought part, and its label counts for each.

# Lead screws, and guides that are only half drawn

NUT_FLANGE = 1.25  # A nut's flange is at least so many times as wide as its barrel.
LARGEST_NUT = 5.5  # In screw diameters, along it and across. A larger part is a plate or a housing.
BUSHING_FLANGE_SHARE = 0.41  # A fraction of the bore. A bushing's flange is no thicker, but a ball nut's is.
BUSHING_FLANGE = 6.3  # The same for small bushings, in mm.
BUSHING_BARREL = 1.45  # In bore diameters. A plain nut has a thinner barrel than any flanged bushing.
# A fraction of its length. A coupler reaches at least so far onto the screw, and so far beyond its end.
COUPLER_OVERLAP = 0.2
# A fraction of its diameter. A coupler's screws, and the splines of its helical slit, stand out so far.
OUT_OF_ROUND = 0.15
THINNEST_BARE_ROD = 4.5  # A thinner rod in a bare bore is an axle or a tie.
ROD_END_SHARE = 0.08  # A fraction of a rod's length. A bore within it supports the rod, and does not slide on it.
THINNEST_SLEEVE = 1.2  # In bore diameters. No bushing has a smaller outer diameter.
THICKEST_SLEEVE = 2.4  # In bore diameters. No bushing has a larger one.
SHORTEST_SLEEVE = 1.4  # In bores, and half of it for a plain bush. A shorter ring is a collar or a spacer.
LONGEST_SLEEVE = 8.0  # In bore diameters. A longer one is a tube.
# In shaft diameters. In a machine that has bushings, only so long a bare bore is taken to guide a rod.
GUIDING_BORE = 3.0

# Supports of a shaft

CRADLE = 120.0  # A support goes so far round its shaft. Each half of a split clamp has more.
RAIL_SHARE = 0.5  # A fraction of the shaft's length. A groove that is so long supports it all along.
LOOSE_BORE = 1.6  # On the diameter. A set screw or a pinch bolt makes up this much.
END_SHARE = 0.25  # A fraction of the shaft's length. A support within it belongs to that end.
CLAMP_END_SHARE = 0.15  # Within this share, a loose bore with a slit or a screw's hole is taken as a clamp.
END_GAP = 0.6  # Between a shaft's end and the plate that it is screwed to, along the shaft or across it.
# In shaft diameters. A shaft may stop so far short of its bore, and what is so near its end is no clip.
AT_THE_END = 1.5
LONGEST_SPIGOT = 4.0  # In shaft diameters. A shaft's end is turned down over no more.
SLIVER = 0.25  # In shaft diameters. What is shorter on the shaft is a wiper or a drawing error.
SNAPS_ON = 330.0  # A clip is open enough to be pushed on from the side.
PARKED = 3.0  # In shaft diameters. A part of a carriage reaches so far beyond the middle of its bushing.
SLIGHT_SUPPORT = 0.5  # A fraction of the outer supports' bulk. A smaller part between them may be a clip.
LARGE_MEMBER = 10.0  # In shaft diameters, or a quarter of its length. A part so large belongs to the frame.

# What a part with no density is made of

THICKEST_FASTENER = 24.0  # A thicker part that is labelled as a nut or a rod is more often its printed holder.
THICKEST_STEEL_ROD = 32.0  # A round part up to this diameter is a rod, a screw or a nut. A thicker one is a motor.
LARGEST_BALL_BEARING = 62.0  # A larger ring is more often a printed wheel or a spool.
THICKEST_MOTOR = 110.0  # A thicker barrel is a tank, a spool or a rotary table.
# A fraction of its barrel's diameter. A motor's shaft is thinner, and a roller's axle often is not.
MOTOR_SHAFT_SHARE = 0.35
FEWEST_SLOT_FACES = 16  # So many faces run the whole length of a slotted table, or meet the ends of an extrusion.
HOLLOW_FILL = 0.85  # A fraction of its box. An extrusion fills less, and a table that is machined from the solid more.
