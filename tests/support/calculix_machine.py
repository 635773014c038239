"""Rigid carriages on rods as a CalculiX model, in world coordinates. It shares no code with the workbench.

A body is two nodes, for its shift and its turn about the origin. Rods lie along X, Y or Z.
"""

import itertools
import math
import re
import subprocess

import numpy as np

STIFF = 1e10  # N/mm
ELEMENTS = 16  # along a rod, at least
TONNE = 1000.0  # kg; ccx needs masses that go with N and mm
FRAME = None


class Deck:
    def __init__(self):
        self.nodes, self.lines, self.holds, self.loads, self.count = [], [], [], {}, 0
        self.weights = []  # (node, kg)

    def node(self, point):
        self.nodes.append(np.array(point, dtype=float))
        return len(self.nodes)

    def body(self):
        return self.node((0, 0, 0)), self.node((0, 0, 0))

    def _element(self, kind, connections):
        name = f"E{self.count}"
        self.lines.append(f"*ELEMENT,TYPE={kind},ELSET={name}")
        for nodes in connections:
            self.count += 1
            self.lines.append(",".join(map(str, (self.count, *nodes))))
        return name

    def _terms(self, on, point, direction):
        """The movement along `direction` of a rod's node, or of a body at a point."""
        if on is FRAME:
            return []
        pairs = [(on, direction)] if isinstance(on, int) else zip(on, (direction, np.cross(point, direction)))
        return [(node, k + 1, value) for node, vector in pairs for k, value in enumerate(vector) if abs(value) > 1e-9]

    def _equation(self, node, freedom, terms):
        rows = [f"{node},{freedom},-1.", *(f"{n},{k},{value:.12e}" for n, k, value in terms)]
        self.lines += ["*EQUATION", str(len(rows)), *rows]

    def follower(self, body, point):
        node = self.node(point)
        for k, direction in enumerate(np.eye(3), 1):
            self._equation(node, k, self._terms(body, point, direction))
        return node

    def spring(self, one, other, point, direction, stiffness=STIFF):
        node, direction = self.node(point), np.array(direction, dtype=float)
        self._equation(node, 1, self._terms(one, point, direction) + self._terms(other, point, -direction))
        self.holds.append(f"{node},2,3")
        name = self._element("SPRING1", [(node,)])
        self.lines += [f"*SPRING,ELSET={name}", "1", f"{stiffness:.9e}"]

    def box(self, body, size, centre, kg):
        """A brick of the body. A very small one is a point mass."""
        signs = [(x, y, z) for z in (-1, 1) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        corners = [self.follower(body, centre + np.multiply(size, sign) / 2) for sign in signs]
        name = self._element("C3D8", [corners])
        self.lines += [
            f"*MATERIAL,NAME={name}",
            "*ELASTIC",
            "1.e-3,0.",
            "*DENSITY",
            f"{kg / TONNE / np.prod(size):.9e}",
        ]
        self.lines.append(f"*SOLID SECTION,ELSET={name},MATERIAL={name}")
        self.weights += [(corner, kg / 8) for corner in corners]

    def mass(self, body, point, kg):
        self.box(body, (1, 1, 1), np.array(point, dtype=float), kg)

    def rod(self, start, along, length, diameter, needed, bore=0.0, modulus=206_000.0, density=7850.0):
        """Returns the node at each of the `needed` distances from its start."""
        edges = sorted({round(x, 6) for x in (0.0, length, *needed)})
        filling = [x for x in np.linspace(0, length, ELEMENTS + 1) if min(abs(x - edge) for edge in edges) > 3]
        edges = sorted([*edges, *filling])
        spans = [(a, (a + b) / 2, b) for a, b in zip(edges, edges[1:])]
        nodes = {x: self.node(start + x * np.array(along)) for x in sorted({x for span in spans for x in span})}
        name = self._element("B32R", [[nodes[x] for x in span] for span in spans])
        # ccx makes solids of beams. A square of the same second moment, stiff in shear, bends as Euler's beam does.
        side, per_mm = (3 * math.pi * (diameter**4 - bore**4) / 16) ** 0.25, math.pi * (diameter**2 - bore**2) / 4e9
        axis, stiff = int(np.abs(along).argmax()), 100 * modulus
        moduli = ",".join(f"{modulus if k == axis else stiff:.6e}" for k in range(3))
        self.lines += [f"*MATERIAL,NAME={name}", "*ELASTIC,TYPE=ENGINEERING CONSTANTS"]
        self.lines += [f"{moduli},0.,0.,0.,{stiff:.6e},{stiff:.6e}", f"{stiff:.6e}"]
        self.lines += ["*DENSITY", f"{per_mm * density / TONNE / side**2:.9e}"]
        self.lines += [f"*BEAM SECTION,ELSET={name},MATERIAL={name},SECTION=RECT", f"{side:.9f},{side:.9f}"]
        self.lines.append(",".join(f"{value:.1f}" for value in np.eye(3)[axis - 1]))
        self.holds.append(f"{nodes[0.0]},{4 + axis},{4 + axis}")
        for span in spans:
            kg = per_mm * density * (span[2] - span[0])
            self.weights += [(nodes[x], kg * share) for x, share in zip(span, (1 / 6, 4 / 6, 1 / 6))]
        return {x: nodes[round(x, 6)] for x in needed}

    def pin(self, node, body, along, stiffness=STIFF):
        for direction in np.eye(3)[np.abs(along) < 0.5]:
            self.spring(node, body, self.nodes[node - 1], direction, stiffness)

    def force(self, node, vector):
        self.loads[node] = self.loads.get(node, 0.0) + np.array(vector, dtype=float)

    def _run(self, step, folder):
        nodes = [f"{i},{x:.6f},{y:.6f},{z:.6f}" for i, (x, y, z) in enumerate(self.nodes, 1)]
        text = ["*NODE,NSET=NALL", *nodes, *self.lines, "*BOUNDARY", *self.holds, "*STEP", *step, "*END STEP\n"]
        (folder / "machine.inp").write_text("\n".join(text))
        run = subprocess.run(["ccx", "machine"], cwd=folder, capture_output=True, text=True, timeout=600)
        assert run.returncode == 0 and "*ERROR" not in run.stdout, run.stdout[-2000:]
        return (folder / "machine.dat").read_text()

    def lowest_frequency(self, folder):
        table = self._run(["*FREQUENCY", "3"], folder).split("P A R T I C I P")[0]
        return float(re.search(r"^ +1 +\S+ +\S+ +(\S+)", table, re.MULTILINE)[1])

    def movements(self, gravity, folder):
        for node, kg in self.weights:
            self.force(node, kg * np.array(gravity))
        loads = [f"{n},{k + 1},{self.loads[n][k]:.9e}" for n, k in itertools.product(self.loads, range(3))]
        table = self._run(["*STATIC", "*CLOAD", *loads, "*NODE PRINT,NSET=NALL", "U"], folder)
        rows = re.findall(r"^ *(\d+)((?: +\S+E\S+){3})", table, re.MULTILINE)
        return {int(node): np.array(values.split(), dtype=float) for node, values in rows}
