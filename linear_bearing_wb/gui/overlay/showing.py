"""The loads and bent shafts of an axis, with its carriage anywhere along the stroke."""

from __future__ import annotations

from ...freecad_types import Document, DocumentObject
from ...objects.axis import require_axis
from ...report.labels.projection import View
from ..qt import translate
from . import nodes, signs
from .camera import current_view
from .drawing import case_title, drawing_of, legend_of
from .moved_carriage import MovedCarriage
from .readings import reading_of
from .stage import Show, shows_in
from .sweep import HIGHEST_LOAD, Instant, Sweep

NODE_NAME = "LinearBearingOverlay"


class Overlay(Show):
    """Draws an axis's loads and bent shafts, for one load case and one position of the carriage."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis.Document, NODE_NAME, axis)
        self.axis = axis
        self.choice = HIGHEST_LOAD
        self.sweep: Sweep | None = None  # None while the axis cannot be checked
        self.instant: Instant | None = None  # what is drawn
        self.legend: list[tuple[str | None, str]] = []
        self._share: float | None = None  # of the stroke; None follows the document
        self._riders: list[str] = []
        self._carriage: MovedCarriage | None = None

    @property
    def position(self) -> int:
        """The index of the carriage's position in the sweep."""
        if self.sweep is None:
            return 0
        if self._share is None:
            return self.sweep.drawn_position
        # The methods sweep different numbers of positions.
        return round(self._share * (len(self.sweep.cycle.positions) - 1))

    def set_shown(self, is_shown: bool) -> None:
        """Show or hide the loads. Showing them hides those of any other axis."""
        other = shown_in(self.doc)
        if is_shown and other is not None and other is not self:
            other.set_shown(False)
        if not is_shown:
            self._share = None
        super().set_shown(is_shown)

    def run_to(self, share: float | None) -> None:
        """Run the carriage to a share of its stroke. None puts it back where the document has it."""
        self._share = share
        self.update()

    def close(self) -> None:
        """Remove the drawing for good."""
        self.sweep = None
        super().close()

    def read(self) -> None:
        """Take the axis's result, and keep the chosen load case if it still exists."""
        reading = reading_of(self.axis)
        chosen = case_title(self.sweep, self.choice) if self.sweep and self.choice >= 0 else None
        self.sweep = Sweep(reading.result) if reading.result.has_figures else None
        self._riders = reading.riders
        if self.choice >= 0:
            cases = range(len(self.sweep.cycle.case_names)) if self.sweep else ()
            alike = (case for case in cases if self.sweep and case_title(self.sweep, case) == chosen)
            self.choice = next(alike, HIGHEST_LOAD)

    def draw(self) -> None:
        """Move the carriage's picture, and draw the loads and the legend."""
        if self.sweep is None:
            text = translate("Overlay", "{} cannot be checked, so it has no loads to show.")
            self.legend = [(None, text.format(self.axis.Label))]
        else:
            case = self.sweep.case_for(self.choice, self.position)
            self.instant = self.sweep.instant(case, self.position)
            self.legend = legend_of(self.sweep, case, self.position, self.instant)
            self._carriage = self._carriage or MovedCarriage([self.axis, *map(self.doc.getObject, self._riders)])
            self._carriage.move(self.sweep.shifts(case, self.position))
            self.over_labels.addChild(self._carriage.stand_ins)
            if self.instant is not None:
                drawing = drawing_of(self.sweep, self.instant, current_view(self.doc) or View())
                self.over_labels.addChild(nodes.unfitted(drawing))
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(self.legend)))

    def put_back(self) -> None:
        """Show the carriage where the document has it."""
        if self._carriage is not None:
            self._carriage.put_back()
        self._carriage, self.instant, self.legend = None, None, []


def overlay_of(axis: DocumentObject) -> Overlay:
    """Return the axis's `Overlay`, which is made on first use."""
    known = (show for show in shows_in(require_axis(axis).Document, Overlay) if show.axis == axis)
    return next(known, None) or Overlay(axis)


def shown_in(doc: Document) -> Overlay | None:
    """Return the `Overlay` that is switched on in a document, or None."""
    return next((overlay for overlay in shows_in(doc, Overlay) if overlay.is_shown), None)
