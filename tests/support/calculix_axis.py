"""An axis as a CalculiX model: beam elements, a nonlinear spring for each ball, and a rigid carriage.

It shares only the ball positions and the Hertz constant with the elastic method. It knows nothing of that method's
beam solution, of its shapes along a bushing, or of its solver.
"""

import math
import re
import subprocess
from dataclasses import dataclass

import numpy as np

from linear_bearing_wb.calc.contact.balls import estimate_balls
from linear_bearing_wb.calc.contact.hertz import contact_constant

SHIFT, TURN = 1, 2  # the nodes that hold the carriage's movement about the origin
ELEMENT_LENGTH = 10.0
SLACK = 0.01  # N/mm, so that no iteration is singular
# ccx has no line search and cannot start from slack balls. So they start this much too tight, in mm, and a second
# step lets them go by moving a node that is part of every ball's approach.
SQUEEZE, RELEASE = 0.012, 3
# ccx updates a spring's stiffness only with NLGEOM. Scaling all forces and movements down keeps the geometry linear.
SCALE = 0.01


@dataclass
class Answer:
    forces: np.ndarray  # [bushing, 2]
    moments: np.ndarray  # [bushing, 3]
    ball_loads: list  # [bushing][row, ball]
    shaft_deflections: np.ndarray  # [shaft]: the largest
    tool: np.ndarray  # y and z


def solve_with_calculix(model, position, folder):
    """The axis at rest with its carriage `position` mm from where it is drawn. Every row angle must be set."""
    deck = _Deck(model, position)
    (folder / "axis.inp").write_text(deck.text())
    run = subprocess.run(["ccx", "axis"], cwd=folder, capture_output=True, text=True, timeout=600)
    assert run.returncode == 0 and "*ERROR" not in run.stdout, run.stdout[-2000:]
    last = (folder / "axis.dat").read_text().split("displacements")[-1]
    rows = re.findall(r"^ *(\d+)((?: +\S+E\S+){3})", last, re.MULTILINE)
    return deck.answer({int(node): np.array(values.split(), dtype=float) / SCALE for node, values in rows})


def _hertz_curve(constant, clearance):
    approaches = [0.0, *np.geomspace(2e-5, 0.05, 90)]
    curve = [(constant * a**1.5, a + clearance) for a in approaches]
    far = 1e7
    return [(-SLACK * far, -far), *curve, (curve[-1][0] + far * 1.5 * constant * 0.05**0.5, far)]


class _Deck:
    def __init__(self, model, position):
        self.model, self.position = model, position
        self.nodes, self.lines, self.holds, self.loads = [(0, 0, 0)] * 3, [], [], {}
        self.element_count = 0
        self.balls = [estimate_balls(b.part, b.ball_diameter, b.balls_per_row) for b in model.bushings]
        self.shaft_nodes = [self._shaft(index, shaft) for index, shaft in enumerate(model.shafts)]
        self.springs = [self._bushing(index, bushing) for index, bushing in enumerate(model.bushings)]
        self._carriage()

    def _node(self, point):
        self.nodes.append(point)
        return len(self.nodes)

    def _elements(self, heading, connections):
        self.lines.append(heading)
        for nodes in connections:
            self.element_count += 1
            self.lines.append(",".join(map(str, (self.element_count, *nodes))))

    def _load(self, node, vector):
        self.loads[node] = self.loads.get(node, 0.0) + np.array(vector)

    def _ball_x(self, bushing):
        return np.round(self.model.bushings[bushing].center[0] + self.position + self.balls[bushing].stations, 6)

    def _shaft(self, index, shaft):
        needed = {shaft.start, shaft.end, *(x for i in self.model.bushings_on(index) for x in self._ball_x(i))}
        needed |= {x for s in shaft.supports for x in ((s.start, s.end) if s.clamped else (s.center,))}
        filling = np.arange(shaft.start, shaft.end, ELEMENT_LENGTH)
        xs = sorted(needed | {x for x in filling if min(abs(x - other) for other in needed) > 2})
        spans = [(a, (a + b) / 2, b) for a, b in zip(xs, xs[1:])]
        nodes = {x: self._node((x, shaft.y, shaft.z)) for x in sorted({x for span in spans for x in span})}
        self._elements(f"*ELEMENT,TYPE=B32R,ELSET=S{index}", [[nodes[x] for x in span] for span in spans])
        # ccx makes solids of beams. A square of the same second moment, stiff in shear, bends as Euler's beam does.
        side = (12 * math.pi * (shaft.diameter**4 - shaft.bore**4) / 64) ** 0.25
        stiff = f"{100 * shaft.modulus:.6e}"
        self.lines += [f"*MATERIAL,NAME=M{index}", "*ELASTIC,TYPE=ENGINEERING CONSTANTS"]
        self.lines += [f"{shaft.modulus:.6e},{stiff},{stiff},0.,0.,0.,{stiff},{stiff}", stiff]
        self.lines += [f"*BEAM SECTION,ELSET=S{index},MATERIAL=M{index},SECTION=RECT", f"{side:.9f},{side:.9f}"]
        self.lines.append("0.,1.,0.")
        weight = np.array(self.model.gravity) * math.pi * (shaft.diameter**2 - shaft.bore**2) / 4 * shaft.density * 1e-9
        for span in spans:
            for x, share in zip(span, (1 / 6, 4 / 6, 1 / 6)):
                self._load(nodes[x], weight * share * (span[2] - span[0]) * (0, 1, 1))
        self.holds += [f"{nodes[shaft.start]},{freedom},{freedom}" for freedom in (1, 4)]
        for support in shaft.supports:
            held = [x for x in nodes if support.start <= x <= support.end] if support.clamped else [support.center]
            self.holds += [f"{nodes[x]},2,3" for x in held]
            self.holds += [f"{nodes[x]},5,6" for x in (support.start, support.end) if support.clamped]
        return nodes

    def _bushing(self, index, bushing):
        """Each ball has a node whose first freedom is its approach: the shaft's movement less the carriage's."""
        part, shaft = bushing.part, self.model.shafts[bushing.shaft]
        if part.is_open:
            places = part.ball_rows + 1
            angles = [bushing.orientation + math.pi + 2 * math.pi * row / places for row in range(1, places)]
        else:
            angles = [bushing.row_angle + 2 * math.pi * row / part.ball_rows for row in range(part.ball_rows)]
        constant = contact_constant(self.balls[index].diameter, part.bore)
        springs = []
        for angle in angles:
            normal = np.array([0.0, math.cos(angle), math.sin(angle)])
            for x in self._ball_x(index):
                point = np.array([x, shaft.y, shaft.z])
                node = self._node(tuple(point))
                terms = [(node, 1, 1.0), (RELEASE, 1, 1.0)]
                for on, vector in (
                    (self.shaft_nodes[bushing.shaft][x], -normal),
                    (SHIFT, normal),
                    (TURN, np.cross(point, normal)),
                ):
                    terms += [(on, k + 1, value) for k, value in enumerate(vector) if abs(value) > 1e-9]
                self.lines += ["*EQUATION", str(len(terms)), *(f"{n},{k},{value:.12e}" for n, k, value in terms)]
                anchor = self._node(tuple(point - (1, 0, 0)))
                self.holds += [f"{node},2,3", f"{anchor},1,3"]
                gap = bushing.clearance - normal[1:] @ shaft.skew * (x - self.model.centroid[0])
                curve = _hertz_curve(constant, gap - SQUEEZE)
                self._elements(f"*ELEMENT,TYPE=SPRINGA,ELSET=B{node}", [(anchor, node)])
                self.lines += [
                    f"*SPRING,ELSET=B{node},NONLINEAR",
                    "",
                    *(f"{SCALE * f:.9e},{SCALE * u:.9e}" for f, u in curve),
                ]
                springs.append((node, normal, x - bushing.center[0] - self.position, curve))
        return springs

    def _carriage(self):
        model = self.model
        loads = [(np.array(model.gravity) * mass.kg, mass.at) for mass in model.moving_masses]
        loads += [(np.array(force.vector), force.at) for force in model.forces]
        loads.append((np.array([-sum(force[0] for force, _ in loads), 0, 0]), model.drive_at or model.centroid))
        for force, at in loads:
            self._load(SHIFT, force)
            self._load(TURN, np.cross(np.array(at) + (self.position, 0, 0), force))
        self.holds += [f"{SHIFT},1,1", f"{RELEASE},1,3"]

    def text(self):
        nodes = [f"{i},{x:.6f},{y:.6f},{z:.6f}" for i, (x, y, z) in enumerate(self.nodes, 1)]
        loads = [
            f"{node},{k},{SCALE * value:.9e}" for node, load in self.loads.items() for k, value in enumerate(load, 1)
        ]
        return "\n".join(
            [
                *("*NODE,NSET=NALL", *nodes),
                *self.lines,
                *("*BOUNDARY", *self.holds),
                *("*STEP,NLGEOM", "*CONTROLS,PARAMETERS=TIME INCREMENTATION", "20,20,20,30,20,20,,10,,"),
                *("*CONTROLS,PARAMETERS=FIELD", "1.e-4,1.e-4,,,1.e-4,,,"),
                *("*STATIC", "1.,1.", "*CLOAD", *loads, "*END STEP"),
                *("*STEP,NLGEOM", "*STATIC", "0.125,1.", "*BOUNDARY", f"{RELEASE},1,1,{SCALE * SQUEEZE:.9e}"),
                *("*NODE PRINT,NSET=NALL", "U", "*END STEP\n"),
            ]
        )

    def answer(self, moved):
        forces, moments, ball_loads = [], [], []
        for springs, balls in zip(self.springs, self.balls):
            loads = [np.interp(moved[node][0], *np.array(curve).T[::-1]) for node, _, _, curve in springs]
            on_shaft = [-load * normal for load, (_, normal, _, _) in zip(loads, springs)]
            forces.append(np.sum(on_shaft, axis=0)[1:])
            moments.append(np.cross([(arm, 0, 0) for _, _, arm, _ in springs], on_shaft).sum(axis=0))
            ball_loads.append(np.reshape(loads, (-1, balls.per_row)))
        sags = [max(math.hypot(*moved[node][1:]) for node in nodes.values()) for nodes in self.shaft_nodes]
        tool = moved[SHIFT] + np.cross(moved[TURN], np.array(self.model.tool_at) + (self.position, 0, 0))
        return Answer(np.array(forces), np.array(moments), ball_loads, np.array(sags), tool[1:])
