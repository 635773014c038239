"""Qt draws the plots, on a light and on a dark ground."""

from dataclasses import replace

import pytest
from PySide import QtCore, QtGui, QtSvg
from support.report_axes import every_plot, random_axis
from support.window import screenshot_path

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.report import plots


@pytest.mark.parametrize(
    ("name", "style", "ground"), [("light", plots.LIGHT, "#ffffff"), ("dark", plots.DARK, "#303030")]
)
def test_qt_draws_every_plot(name, style, ground):
    drawn = every_plot(check(random_axis(1, "elastic")), replace(style, background=ground))
    image = QtGui.QImage(3 * style.width, 600, QtGui.QImage.Format_RGB32)
    image.fill(QtGui.QColor(ground))
    painter = QtGui.QPainter(image)
    areas = []
    for i, svg in enumerate(drawn):
        renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode()))
        areas.append(QtCore.QRect(QtCore.QPoint(i % 3 * style.width, i // 3 * 300), renderer.defaultSize()))
        renderer.render(painter, QtCore.QRectF(areas[-1]))
    painter.end()
    path = screenshot_path(f"plots-{name}")
    path.parent.mkdir(parents=True, exist_ok=True)
    image.save(str(path))
    assert len(areas) >= 5
    for area in areas:
        plot = image.copy(area)
        colours = {plot.pixel(x, y) for x in range(0, plot.width(), 3) for y in range(style.height)}
        assert QtGui.QColor(style.series[0]).rgb() in colours
