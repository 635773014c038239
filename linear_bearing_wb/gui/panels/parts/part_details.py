"""What the picker says of a part: its size, its ratings and whose they are, and how far its data can be trusted."""

from __future__ import annotations

from ....parts.hole_patterns import mounting_holes
from ....parts.part import BUSHING, RAIL, Part
from ....parts.ratings import whose
from ... import units
from ...qt import QtGui, translate
from ...units import shown


class PartDetails(QtGui.QPlainTextEdit):  # type: ignore[misc]
    """Describes one part. Its height is fixed, so that the fields below do not move when another part is chosen."""

    def __init__(self) -> None:
        super().__init__(objectName="details", readOnly=True)
        self.setFixedHeight(6 * self.fontMetrics().lineSpacing() + 10)

    def set_part(self, part: Part | None) -> None:
        """Describe this part, or show nothing for None."""
        self.setPlainText("" if part is None else "\n".join(_lines(part)))


def maker_of(part: Part) -> str:
    """Return the maker's name, or words that say that there is none."""
    return part.maker or translate("Picker", "no named maker")


def size_of(part: Part) -> str:
    """Write a part's bore, outer diameter and length in the user's unit."""
    sizes = (size for size in (part.bore, part.outer_diameter, part.length) if size is not None)
    return "\N{MULTIPLICATION SIGN}".join(units.number(size / units.user_unit("mm")[1], 4) for size in sizes)


def style_of(part: Part) -> str:
    """Return the translated name of a part's style."""
    if part.is_plain:
        return translate("Picker", "Plain bush")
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
        "rail": translate("Picker", "Rail under a shaft"),
        "guide_block": translate("Picker", "Profile rail block"),
        "guide_rail": translate("Picker", "Profile rail"),
    }.get(part.style, part.style)


def _lines(part: Part) -> list[str]:
    mass = translate("Picker", "mass unknown") if part.mass_kg is None else shown(part.mass_kg, "kg")
    if part.mass_per_length is not None:
        mass = shown(part.mass_per_length, "kg/m")
    shaft = translate("Picker", "for a {size} shaft").format(size=units.shaft_size(part.bore)) if part.is_inch else ""
    rail = translate("Picker", "on {rail}").format(rail=part.rail) if part.rail else ""
    lines = [f"{part.name}: " + ", ".join(filter(None, (style_of(part), shaft or rail, mass)))]
    lines += filter(None, (_mounting(part), _ratings(part) if part.kind == BUSHING else ""))
    lines += [translate("Picker", "Note: {note}").format(note=note) for note in part.notes]
    if part.checked:
        lines.append(translate("Picker", "Checked: {how}").format(how=part.checked))
    if part.source:
        lines.append(translate("Picker", "Source: {source}").format(source=part.source))
    return lines


def _mounting(part: Part) -> str:
    """Write the dimensions that are needed to draw a plate or a bed for the part."""
    size, said = part.dimensions, []
    if "total_height_mm" in size:
        said.append(
            translate("Picker", "Height over the bed {size}").format(size=shown(size["total_height_mm"], "mm", 4))
        )
    elif "centre_height_mm" in size and not part.is_guide_rail:
        said.append(translate("Picker", "Centre height {size}").format(size=shown(size["centre_height_mm"], "mm", 4)))
    pitches = [shown(size[key], "mm", 4) for key in ("hole_pitch_x_mm", "hole_pitch_z_mm") if key in size]
    hole = part.designations.get("thread") or part.designations.get("bolt")
    hole = hole or (
        "\N{DIAMETER SIGN}" + shown(size["hole_diameter_mm"], "mm", 4) if "hole_diameter_mm" in size else ""
    )
    if pitches and part.kind == RAIL:
        said.append(translate("Picker", "Holes {hole} every {pitch}").format(hole=hole, pitch=pitches[-1]))
    elif pitches:
        text = translate("Picker", "{count} holes {hole}, {across} across")
        text += translate("Picker", " and {along} along") * (len(pitches) > 1)
        said.append(text.format(count=len(mounting_holes(part)), hole=hole, across=pitches[0], along=pitches[-1]))
    return ". ".join(said)


def _ratings(part: Part) -> str:
    if part.is_plain:
        figures = (
            (translate("Picker", "friction {}"), part.friction, ""),
            (translate("Picker", "pressure up to {}"), part.max_pressure, "MPa"),
            (translate("Picker", "static load up to {}"), part.static_rating, "N"),
            (translate("Picker", "speed up to {}"), part.max_speed, "m/s"),
        )
        known = [text.format(shown(value, unit)) for text, value, unit in figures if value is not None]
        return "; ".join([translate("Picker", "It slides, and has no rated life"), *known])
    if not part.is_rated:
        return translate("Picker", "Not rated, so it gets no life and no static safety.")
    maker = whose(part) if part.maker else maker_of(part)
    ratings = f"C {shown(part.dynamic_rating, 'N', 4)}, C0 {shown(part.static_rating, 'N', 4)} ({maker})"
    if part.rating_basis_km is None:
        return ratings
    return translate("Picker", "{ratings}, C for {life}").format(
        ratings=ratings, life=shown(part.rating_basis_km, "km")
    )
