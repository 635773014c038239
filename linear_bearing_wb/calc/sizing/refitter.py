"""What else changes on an axis when it gets another part or another spacing."""

from __future__ import annotations

from dataclasses import replace

from ...parts.part import Part
from ..model import AxisModel
from .fitting import with_part
from .spacing import moved_apart, spread_by


class Refitter:
    """Changes a model as a designer would change the machine. A subclass knows more of the document's solids."""

    can_change_kind = False  # whether a change between shafts and profile rails could be applied

    def with_part(self, model: AxisModel, part: Part) -> AxisModel:
        """Return the model with this part at every bushing. Raises InputError where it cannot be fitted.

        A stiffness that the user has set is that of the present part alone, so it is dropped.
        """
        if model.duty.bushing_stiffness and any(bushing.part != part for bushing in model.bushings):
            model = replace(model, duty=replace(model.duty, bushing_stiffness=None))
        return self._fit(model, part)

    def with_spacing(self, model: AxisModel, mm: float) -> AxisModel:
        """Return the model with its outer bushings `mm` further apart.

        The guides grow to keep the stroke, unless the user's own solids hold them: those would have to move too.
        """
        supports = (support for shaft in model.shafts for support in shaft.supports)
        may_grow = not any(each.key and each.part is None for each in supports)
        return self.weighed(model, spread_by(model, mm, may_grow))

    def weighed(self, before: AxisModel, after: AxisModel) -> AxisModel:
        """Return `after` with the masses of the solids that change with its parts. A bare model has no solids."""
        return after

    def _fit(self, model: AxisModel, part: Part) -> AxisModel:
        return with_part(moved_apart(model, part.length or 0.0), part)
