"""The one formatter: units, marks, bounds and rounding noise."""

import pytest

from linear_bearing_wb.report.view.amount import Amount, life_amount, safety_amount
from linear_bearing_wb.report.view.formatter import Formatter, Room
from linear_bearing_wb.report.view.written_figures import read_figures

GERMAN = Formatter(decimal_mark=",", thousands_mark=" ")
IMPERIAL = Formatter(is_imperial=True)


@pytest.mark.parametrize(
    ("formatter", "amount", "text"),
    [
        (Formatter(), Amount(13417.0, "N"), "13,400 N"),
        (GERMAN, Amount(13417.25, "N", 6), "13 417,2 N"),
        (GERMAN, Amount(-1234.0, "mm", 4), "-1234 mm"),
        (IMPERIAL, Amount(254.0, "mm"), "10 in"),
        (IMPERIAL, life_amount(1609.344, "km"), "1,000 mi"),
        (Formatter(chosen_units={"mm": ("cm", 10.0)}), Amount(25.0, "mm"), "2.5 cm"),
        (Formatter(), life_amount(19_999.0, "h"), "19,900 h"),
        (Formatter(), life_amount(3e7, "h"), "more than 1,000,000 h"),
        (Formatter(), life_amount(475.0, "h", is_upper_bound=True), "at most 475 h"),
        (Formatter(), life_amount(3e7, "h", is_upper_bound=True), "unknown"),
        (Formatter(), safety_amount(0.9999), "0.999"),
        (Formatter(), Amount(3.4e-8, "mm"), "0 mm"),
        (IMPERIAL, Amount(3.4e-8, "mm"), "0 in"),
        (Formatter(), Amount(2e-4, "mm"), "0.0002 mm"),
    ],
)
def test_an_amount(formatter, amount, text):
    assert formatter.amount(amount) == text


def test_less_room():
    endless = life_amount(3e7, "h")
    assert [GERMAN.amount(endless, room) for room in (Room.SHORT, Room.NARROW)] == ["> 1 000 000 h", "> 10⁶ h"]


def test_a_sentence_keeps_its_names_and_loses_the_comma_that_would_read_as_a_decimal_sign():
    text = "L1740.020, on Shaft1,2 and 3,4, lasts 13,400 km at 0.5 m/s."
    assert GERMAN.sentence(text) == "L1740.020, on Shaft1,2 and 3,4, lasts 13 400 km at 0.5 m/s."


@pytest.mark.parametrize("text", ["", "8", "1 2 3 mm", "from 1 to 2 N mm, 3 x 4 h6 x 5 mm.", "2 from 3 to 4 m/s²"])
def test_reading_a_sentence_loses_nothing(text):
    assert "".join(piece if isinstance(piece, str) else piece.text for piece in read_figures(text)) == text
