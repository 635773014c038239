"""Print the example router's report, and keep its first page as the manual's picture."""

import os
import subprocess
import tempfile
from pathlib import Path

import FreeCAD as App
import router

from linear_bearing_wb import api

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "pictures" / "report"
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-sync"]

with tempfile.TemporaryDirectory() as folder:
    page, printed = Path(folder, "report.html"), Path(folder, "report.pdf")
    doc = App.newDocument("Router")
    router.build(doc)
    doc.saveAs(str(Path(folder, "Router.FCStd")))
    api.write_report(doc, page)
    browser = ["chromium", "--headless", *QUIET, "--disable-component-update", f"--user-data-dir={folder}/profile"]
    browser += ["--no-sandbox"] * (os.geteuid() == 0)
    subprocess.run([*browser, "--no-pdf-header-footer", f"--print-to-pdf={printed}", page.as_uri()], check=True)
    subprocess.run(["pdftoppm", "-r", "90", "-png", "-singlefile", printed, PICTURE], check=True)
