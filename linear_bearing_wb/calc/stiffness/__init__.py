"""How far the tool moves, and where the carriage rings: the carriage as a rigid body on springs and beams."""
