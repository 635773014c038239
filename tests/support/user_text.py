"""Names that a spreadsheet, HTML or SVG would take for something else."""

from linear_bearing_wb import api

AWKWARD_NAMES = (
    "=1+1",
    "+A1",
    "-2",
    "@SUM(A1)",
    "<b>&amp;</b>",
    "'quoted' \"twice\"",
    "1740.020",
    "8 mm",
    "1E5",
    "pi",
    "=<<a>> \\n 5 % >>",
    "1>0",
    "a;=1,=2",
    "Втулка 直線軸受",
)


def add_named_bearing(doc, name, placement=None):
    figures = {"bore": 20, "outer_diameter": 32, "length": 42, "dynamic_rating": 900, "static_rating": 1400}
    return api.add_custom_bearing(doc, name, "ball_bushing", placement, maker=name, **figures)
