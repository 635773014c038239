"""The BOM as FreeCAD's window draws it."""

import FreeCAD as App
import pytest
import TechDrawGui
from PySide import QtCore, QtGui, QtSvg
from support.bench import Bench
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.parts.catalogue import series_parts

A3 = (420, 297)


def inked(page, path):
    """Left, top, right and bottom, in mm, of what the exported page shows."""
    settle(0.3)
    TechDrawGui.exportPageAsSvg(page, str(path))
    image = QtGui.QImage(*A3, QtGui.QImage.Format_RGB32)
    image.fill(QtCore.Qt.white)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    QtSvg.QSvgRenderer(str(path)).render(painter)
    painter.end()
    xs, ys = zip(*((x, y) for x in range(A3[0]) for y in range(A3[1]) if QtGui.qGray(image.pixel(x, y)) < 250))
    return min(xs), min(ys), max(xs), max(ys)


@pytest.mark.parametrize("more", [(), ("LM", "LME", "SC-L")])
def test_the_table_fills_its_place_on_the_page_as_it_grows(doc, screenshot, tmp_path, more):
    bench = Bench(doc).rails("L1740.020")
    bench.axis([bench.plate()], force=(0, 0, -1600), stroke=200, cycles_per_minute=10)
    api.add_bom_to_page(doc)
    doc.recompute()
    doc.Page.ViewObject.doubleClicked()
    for part in (part for series in more for part in series_parts(series)):
        api.add_bushing(doc, part.name, App.Placement(App.Vector(0, 900, 0), App.Rotation()))
    doc.recompute()
    assert [obj.Name for obj in doc.Objects if "Touched" in obj.State] == []
    screenshot(f"bom-page-{len(more)}")
    left, top, right, bottom = inked(doc.Page, tmp_path / "page.svg")
    assert top == pytest.approx(22, abs=2) and left >= 20 and right <= 400 and bottom <= 250
    assert right - left > 300 or bottom - top > 190
