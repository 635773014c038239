"""Finds other people's models, which are not part of the project. LINEAR_BEARING_MODELS names their folder."""

import os
from pathlib import Path

SETTING = "LINEAR_BEARING_MODELS"
MODELS = Path(os.environ.get(SETTING, ""))
NO_MODELS = not os.environ.get(SETTING)
WHY_SKIPPED = f"set {SETTING} to the folder of other people's models"

if not NO_MODELS and not MODELS.is_dir():
    raise FileNotFoundError(f"{SETTING} names {MODELS}, which is not a folder")
