"""Whether a rating suits a bearing's size. A wrong unit or separator puts it ten or a thousand times off."""

from __future__ import annotations

from .part import Part

# N for each mm2 of bore times length. The makers' sleeves have 0.5 to 5.1, blocks on rails several times that.
LEAST, MOST_ON_A_SHAFT, MOST = 0.2, 6.5, 80.0
TYPED_IN = 3  # a custom bearing may be of any kind


def doubt_about_rating(part: Part) -> str | None:
    """Return a sentence if a rating is far outside what makers give for the size, and otherwise None."""
    if not part.length or not part.bore or part.is_plain:  # a plain bush's limit is a pressure, of any size
        return None
    most = MOST if part.outer_diameter is None else MOST_ON_A_SHAFT
    most *= TYPED_IN if part.series == "custom" else 1
    for what, rating in (("dynamic", part.dynamic_rating), ("static", part.static_rating)):
        if rating and not LEAST <= rating / (part.bore * part.length) <= most:
            side = "lower" if rating < LEAST * part.bore * part.length else "higher"
            return (
                f"{part.name} has a {what} rating of {rating:,.6g} N, far {side} than any maker's bearing of "
                f"{part.bore:g} x {part.length:g} mm. Check its unit and its decimal mark."
            )
    return None
