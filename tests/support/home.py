"""A home folder that FreeCAD and the addon take for the user's, so that tests never see or touch the real one."""

from pathlib import Path


def home_variables(home):
    """Create the folders under `home` and return the environment variables that point at them."""
    folders = {
        "HOME": Path(home),
        "XDG_CONFIG_HOME": Path(home, ".config"),
        "XDG_DATA_HOME": Path(home, ".local", "share"),
        "XDG_CACHE_HOME": Path(home, ".cache"),
        "FREECAD_USER_HOME": Path(home, "freecad"),
        "FREECAD_USER_DATA": Path(home, "freecad"),
        "FREECAD_USER_TEMP": Path(home, "temp"),
    }
    for folder in folders.values():
        folder.mkdir(parents=True, exist_ok=True)
    return {name: str(folder) for name, folder in folders.items()}
