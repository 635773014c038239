"""Run inside FreeCAD: install the repository at URL with the Addon Manager's own installer."""

import json
import os
from pathlib import Path

import FreeCAD as App
from Addon import Addon

addon = Addon("LinearBearing", os.environ["URL"], Addon.Status.NOT_INSTALLED, "main")
if App.Version()[:2] == ["0", "20"]:
    from addonmanager_workers import InstallWorkbenchWorker, have_git

    assert have_git, "Install python3-git: without it the Addon Manager tries to download a ZIP file."
    InstallWorkbenchWorker(addon).run()
else:
    from addonmanager_installer import AddonInstaller, InstallationMethod

    AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)  # without a list it would download one

result = {"name": addon.metadata.Name if hasattr(addon.metadata, "Name") else addon.metadata.name}
result["needs"] = sorted(addon.requires | addon.python_requires)
Path(os.environ["RESULT"]).write_text(json.dumps(result))
