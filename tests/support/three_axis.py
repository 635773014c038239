"""Two three-axis machines, described in plain numbers, from which both a document and a CalculiX model are built."""

from dataclasses import dataclass

import FreeCAD as App
import numpy as np

from linear_bearing_wb import api

from .gantry import guides, plate

V = App.Vector
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
SUPPORT_INSET = 10.0  # from a shaft's end to its support's centre


@dataclass(frozen=True)
class Stage:
    """Four bushings on two shafts, drawn in the middle of the stroke."""

    name: str
    carrier: str  # "" for the frame
    bore: int
    centre: tuple
    along: tuple
    away: tuple  # from the supports' feet
    length: float
    gauge: float
    spacing: float
    stroke: float
    plates: tuple  # (size, centre), of aluminium


@dataclass(frozen=True)
class Machine:
    stages: tuple  # each after its carrier; the last carries the tool
    work: str  # the stage that carries it; "" for the frame
    spindle: tuple  # (kg, centre)
    tool: tuple
    force: tuple

    def shafts(self, stage):
        """Their middles."""
        across = np.cross(stage.away, stage.along)
        return [stage.centre + side * across * stage.gauge / 2 for side in (-1, 1)]


STACKED = Machine(
    (
        Stage("X", "", 25, (0, 0, 0), X, Z, 800, 440, 120, 500, (((190, 540, 12), (0, 0, 27)),)),
        Stage("Y", "X", 16, (0, 0, 68), Y, Z, 520, 110, 80, 300,
              (((170, 120, 10), (0, 0, 87)), ((10, 120, 310), (82, 0, 245)))),
        Stage("Z", "Y", 12, (110, 0, 270), Z, X, 260, 70, 60, 110, (((10, 110, 110), (126, 0, 270)),)),
    ),
    "", (4.0, (170, 0, 270)), (170, 10, 170), (30, -40, 20),
)  # fmt: skip
MOVING_TABLE = Machine(
    (
        Stage("Y", "", 12, (0, 0, 0), Y, Z, 480, 180, 100, 250, (((300, 240, 10), (0, 0, 20)),)),
        Stage("X", "", 16, (0, 140, 220), X, (0, -1, 0), 560, 100, 70, 300, (((110, 10, 250), (0, 120, 220)),)),
        Stage("Z", "X", 10, (0, 95, 220), Z, (0, -1, 0), 220, 60, 50, 80, (((90, 8, 90), (0, 80, 220)),)),
    ),
    "Y", (1.5, (0, 40, 200)), (0, 40, 90), (25, 15, 10),
)  # fmt: skip


def build(doc, machine):
    """Returns the axes by name."""
    axes = {}
    for stage in reversed(machine.stages):
        sizes = stage.length, stage.gauge, stage.spacing
        bushings = guides(doc, stage.bore, V(*stage.centre), V(*stage.along), V(*stage.away), *sizes)
        solids = [plate(doc, "Plate", size, V(*centre)) for size, centre in stage.plates]
        doc.recompute()
        riders = [axes[other.name] for other in machine.stages if other.carrier == stage.name]
        duty = {"stroke": stage.stroke, "speed": 0.1, "acceleration": 1}
        axes[stage.name] = api.add_axis(doc, bushings, [*solids, *riders], **duty)
        axes[stage.name].Label = stage.name
    head = axes[machine.stages[-1].name]
    api.add_mass(head, *machine.spindle)
    api.add_load(head, machine.force, machine.tool)
    api.set_axis(head, tool_at=machine.tool)
    doc.recompute()
    return axes
