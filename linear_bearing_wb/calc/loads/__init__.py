"""The loads: the motion and its load cases, how the bearings share them, friction, and the bending of the shafts."""
