"""A change of design that Compare can try, and that can then be applied to the document."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable, Iterable, Mapping

from ..model import AxisModel


@dataclass(frozen=True, eq=False)
class DesignChange:
    """One row of Compare, before it is checked.

    Applying it fits the bushings, shafts, supports and rails of the changed model, and then passes `settings` to
    `set_axis`. Whatever else differs in the changed model must follow from those settings.
    """

    title: str  # such as "Wider belt: GT2 9 mm"
    changed_model: Callable[[], AxisModel]  # raises InputError, with the reason, if the change cannot be made
    settings: Mapping[str, object] = field(default_factory=dict)
    by_hand: str = ""  # if only the designer can make the change, a sentence that says how


# A function that proposes changes to an axis. Compare asks each one that is listed in its `OTHER_CHANGES`.
ChangeSource = Callable[[AxisModel], Iterable[DesignChange]]
