"""What the picker says of a part: its size, its ratings and whose they are, and how far its data can be trusted."""

from __future__ import annotations

from ....parts.part import BUSHING, Part
from ... import units
from ...qt import QtGui, translate
from ...units import shown


class PartDetails(QtGui.QPlainTextEdit):  # type: ignore[misc]
    """Of a fixed height, so that the fields below it stay put while the user walks the list."""

    def __init__(self) -> None:
        super().__init__(objectName="details", readOnly=True)
        self.setFixedHeight(7 * self.fontMetrics().lineSpacing() + 10)

    def set_part(self, part: Part | None) -> None:
        self.setPlainText("" if part is None else "\n".join(_lines(part)))


def maker_of(part: Part) -> str:
    return part.maker or translate("Picker", "no named maker")


def size_of(part: Part) -> str:
    sizes = (size for size in (part.bore, part.outer_diameter, part.length) if size is not None)
    return "\N{MULTIPLICATION SIGN}".join(units.number(size / units.user_unit("mm")[1], 4) for size in sizes)


def style_of(part: Part) -> str:
    if part.style == "sleeve" and part.is_open:
        return translate("Picker", "Open sleeve")
    if part.style == "sleeve" and part.is_adjustable:
        return translate("Picker", "Adjustable sleeve")
    return {
        "sleeve": translate("Picker", "Sleeve"),
        "round_flange": translate("Picker", "Round flange"),
        "square_flange": translate("Picker", "Square flange"),
        "oval_flange": translate("Picker", "Oval flange"),
        "block": translate("Picker", "Pillow block"),
        "open_block": translate("Picker", "Open block"),
        "box": translate("Picker", "Plain box"),
        "upright_support": translate("Picker", "Upright support"),
        "flange_support": translate("Picker", "Flange support"),
        "rail": translate("Picker", "Rail"),
    }.get(part.style, part.style)


def _lines(part: Part) -> list[str]:
    mass = translate("Picker", "mass unknown") if part.mass_kg is None else shown(part.mass_kg, "kg")
    lines = [f"{part.name}: {style_of(part)}, {mass}"]
    if part.kind == BUSHING:
        lines.append(_ratings(part))
    lines += [translate("Picker", "Note: {note}").format(note=note) for note in part.notes]
    if part.checked:
        lines.append(translate("Picker", "Checked: {how}").format(how=part.checked))
    if part.source:
        lines.append(translate("Picker", "Source: {source}").format(source=part.source))
    return lines


def _ratings(part: Part) -> str:
    if not part.is_rated:
        return translate("Picker", "Not rated, so it gets no life and no static safety.")
    figures = f"C {shown(part.dynamic_rating, 'N', 4)}, C0 {shown(part.static_rating, 'N', 4)} ({maker_of(part)})"
    if part.rating_basis_km is None:
        return figures
    return translate("Picker", "{ratings}, C for {life}").format(
        ratings=figures, life=shown(part.rating_basis_km, "km")
    )
