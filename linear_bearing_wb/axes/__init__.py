"""From a scene to the calculation's axis model: shafts, supports, travel, payload, drive and stacking."""
