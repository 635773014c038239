"""All that is shown of one axis."""

from __future__ import annotations

from functools import cached_property

from ...calc.findings import FAIL, PASS, WARNING
from ...calc.limit import Limit
from ...calc.result import AxisResult
from ..like_findings import MergedFinding, merged_findings
from ..part_names import part_names, renamed
from .figure import ShownFigure
from .further_figures import further_figures
from .key_figures import has_estimated_mass, key_figure, key_figures
from .limits import ShownLimit, shown_limit
from .parts import ShownPart, shown_bushings, shown_rails, shown_shafts
from .reasons import reasons_for

MASS_INCOMPLETE, MASS_ESTIMATED, PROVISIONAL = "mass incomplete", "mass estimated", "provisional"


class AxisView:
    """An axis's result as every output shows it. Each part of it is worked out when it is first read.

    It holds metric values and no formatted number, so one view serves any units.
    """

    def __init__(self, result: AxisResult) -> None:
        self.result = result
        self.name = result.name
        self.verdict = result.verdict

    @cached_property
    def names(self) -> dict[str, str]:
        """The name of each part by its place, such as "front left bushing", by the part's key."""
        return part_names(self.result)

    @property
    def caveats(self) -> list[str]:
        """What must be read together with the verdict, each in a word or two."""
        result = self.result
        if not result.has_figures:
            return []
        provisional = [PROVISIONAL] if self.open_questions else []
        if result.is_mass_incomplete:
            return [*provisional, MASS_INCOMPLETE]
        return provisional or ([MASS_ESTIMATED] if has_estimated_mass(result) else [])

    @property
    def open_questions(self) -> tuple[str, ...]:
        """What the user has yet to say of a scanned machine, as sentences. With any, the verdict is provisional."""
        return self.result.provisional

    @property
    def verdict_with_caveats(self) -> str:
        """Such as "pass, mass estimated"."""
        return ", ".join([self.verdict, *self.caveats])

    @property
    def reasons(self) -> list[str]:
        """Why it is no clean pass: a few words for each kind of failure or warning, the gravest first."""
        return reasons_for(self.result.findings)

    def figure(self, key: str) -> ShownFigure | None:
        """Return one key figure, such as `key_figures.LIFE`, or None where the axis has none of that kind."""
        return key_figure(self.result, key)

    @cached_property
    def key_figures(self) -> list[ShownFigure]:
        """Life, static safety, shaft deflection, tool movement, natural frequency, moving mass and stroke."""
        return list(key_figures(self.result))

    @cached_property
    def further_figures(self) -> list[ShownFigure]:
        """The free travel, the thrust, the drive's figures and those that only some bearings have."""
        return list(further_figures(self.result))

    def shown(self, limit: Limit) -> ShownLimit:
        """Return any of the result's limits as it is shown."""
        return shown_limit(limit, self.result, self.names)

    @cached_property
    def limits(self) -> list[ShownLimit]:
        """Each kind of limit once, on the part that is nearest to it. Failures come first, then the most used."""
        shown = map(self.shown, self.result.governing_limits)
        return sorted(shown, key=lambda limit: ((FAIL, WARNING, PASS).index(limit.verdict), -limit.utilisation))

    @property
    def weakest(self) -> ShownLimit | None:
        """The axis's weakest point: the first of `limits`."""
        return self.limits[0] if self.limits else None

    @cached_property
    def bushings(self) -> list[ShownPart]:
        """The bushings or blocks, in the result's order."""
        return list(shown_bushings(self.result, self.names))

    @cached_property
    def shafts(self) -> list[ShownPart]:
        """The round shafts, in the result's order."""
        return list(shown_shafts(self.result, self.names))

    @cached_property
    def rails(self) -> list[ShownPart]:
        """The profile rails, in the result's order."""
        return list(shown_rails(self.result, self.names))

    @property
    def parts(self) -> list[ShownPart]:
        """The bushings, then the shafts, then the rails."""
        return [*self.bushings, *self.shafts, *self.rails]

    @cached_property
    def findings(self) -> list[MergedFinding]:
        """The findings, the gravest first, with those that say the same of several parts as one."""
        return merged_findings(self.result)

    @property
    def assumptions(self) -> list[str]:
        """What the check assumed, as sentences."""
        return [renamed(text, self.result) for text in self.result.assumptions]

    @property
    def advice(self) -> str:
        """One sentence on what would stiffen the axis most. It is empty where nothing is known."""
        return self.result.stiffness.advice if self.result.stiffness else ""
