"""A machine of bonded boxes as a CalculiX mesh of bricks. It shares no code with the workbench.

A block is five springs between the mean movement of its rail's top and that of the carriage. Drives are rigid.
"""

import itertools
import re

import numpy as np

from .calculix_machine import STIFF, TONNE, Deck
from .solid_frames import MATERIALS

_CORNERS = [(x, y, z) for z in (0, 2) for x, y in ((0, 0), (2, 0), (2, 2), (0, 2))]
_EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
_BRICK = np.array([*_CORNERS, *(np.add(_CORNERS[a], _CORNERS[b]) // 2 for a, b in _EDGES)])
BLOCK_MODULUS = 210_000


def _box(axis, centre, length, width, low, high):
    """About a point of a rail's centre line, from `low` to `high` above it."""
    half = np.abs(axis.travel * length + np.cross(axis.normal, axis.travel) * width) / 2
    ends = [centre + axis.normal * low, centre + axis.normal * high]
    return tuple(np.stack([np.min(ends, axis=0) - half, np.max(ends, axis=0) + half], axis=1).ravel())


class SolidDeck(Deck):
    def __init__(self, machine, cell):
        super().__init__()
        self.machine, self.cell, self.bricks = machine, cell, 0
        pieces = [(piece.boxes, MATERIALS[piece.material]) for piece in machine.frame]
        carriages = []
        for number, axis in enumerate(machine.axes):
            size = axis.part.dimensions
            half, body = size["rail_height_mm"] / 2, size["body_length_mm"]
            centres = [centre + offset * axis.travel for centre in axis.rail_centres for offset in axis.offsets]
            rails = [_box(axis, centre, axis.length, axis.part.bore, -half, half) for centre in axis.rail_centres]
            tracks = [_box(axis, centre, body, axis.part.bore, half, half) for centre in centres]
            nodes = self._mesh([*pieces, (rails, MATERIALS["unhardened steel"])], tracks)
            if number == 0:
                self.holds += [f"{node},1,3" for node in nodes if self.nodes[node - 1][2] == 0]
            else:
                below = zip(pieces[-1][0], carriages[-1][1])
                self._join(*carriages[-1], [self._mean(nodes, box, at) for box, at in below])
            carriages.append((axis, centres, [self._mean(nodes, box, at) for box, at in zip(tracks, centres)]))
            blocks = [_box(axis, c, body, size["width_mm"], half, size["total_height_mm"] - half) for c in centres]
            volume = np.ptp(np.reshape(blocks[0], (3, 2)), axis=1).prod()
            pieces = [(piece.boxes, MATERIALS[piece.material]) for piece in axis.pieces]
            pieces.append((blocks, (BLOCK_MODULUS, 0.3, axis.part.mass_kg / volume * 1e9)))
        head = self.body()
        self._join(*carriages[-1], [self._on_a_body(head, centre) for centre in centres])
        self.mass(head, machine.mass_at, machine.kg)
        for centre in centres:
            self.mass(head, centre, axis.part.mass_kg)
        self.tool = self.follower(head, np.array(machine.tool_at, dtype=float))

    def _mesh(self, pieces, marks):
        """Quadratic bricks on one grid through the faces of all boxes. Returns the nodes."""
        every = np.array([*(box for boxes, _ in pieces for box in boxes), *marks]).round(4)
        lines = []
        for k in range(3):
            edges = np.unique(every[:, 2 * k : 2 * k + 2])
            steps = (np.linspace(a, b, 2 * int(np.ceil((b - a) / self.cell)), False) for a, b in zip(edges, edges[1:]))
            lines.append(np.r_[np.concatenate(list(steps)), edges[-1]])
        owner = np.full([len(each) // 2 for each in lines], -1)
        for number, (boxes, _) in enumerate(pieces):
            for box in boxes:
                inside = [(each[1::2] > box[2 * k]) & (each[1::2] < box[2 * k + 1]) for k, each in enumerate(lines)]
                owner[np.ix_(*inside)] = number
        nodes = {}
        for number, (_, (modulus, poisson, density)) in enumerate(pieces):
            bricks = [list(map(tuple, 2 * cell + _BRICK)) for cell in np.argwhere(owner == number)]
            for place in itertools.chain(*bricks):
                if place not in nodes:
                    nodes[place] = self.node([lines[k][i] for k, i in enumerate(place)])
            name = f"E{self.count}"
            self.lines.append(f"*ELEMENT,TYPE=C3D20R,ELSET={name}")
            for brick in bricks:
                self.count += 1
                numbers = [str(nodes[place]) for place in brick]
                self.lines += [",".join([str(self.count), *numbers[:15]]) + ",", ",".join(numbers[15:])]
            self.bricks += len(bricks)
            self.lines += [f"*MATERIAL,NAME={name}", "*ELASTIC", f"{modulus:.1f},{poisson}"]
            self.lines += ["*DENSITY", f"{density * 1e-9 / TONNE:.6e}", f"*SOLID SECTION,ELSET={name},MATERIAL={name}"]
        return list(nodes.values())

    def _mean(self, nodes, box, about):
        """The rigid movement that best fits the nodes in a box: its terms [(node, freedom)], and their factors [6]."""
        low, high = np.reshape(box, (3, 2)).T
        points = np.array([self.nodes[node - 1] for node in nodes])
        inside = np.flatnonzero(((points >= low - 1e-3) & (points <= high + 1e-3)).all(axis=1))
        inside = inside[:: max(len(inside) // 60, 1)]
        follows = np.vstack([np.hstack([np.eye(3), np.cross(np.eye(3), arm).T]) for arm in points[inside] - about])
        return [(nodes[i], k) for i in inside for k in (1, 2, 3)], np.linalg.pinv(follows)

    @staticmethod
    def _on_a_body(body, point):
        factors = np.eye(6)
        factors[:3, 3:] = np.cross(np.eye(3), point).T
        return [(node, k) for node in body for k in (1, 2, 3)], factors

    def _join(self, axis, centres, on_rails, on_carriage):
        across, length = np.cross(axis.normal, axis.travel), axis.part.dimensions["body_length_mm"]
        nothing, k = np.zeros(3), axis.n_per_mm
        springs = [(np.r_[way, nothing], k) for way in (across, axis.normal)]
        springs += [(np.r_[nothing, way], k * length**2 / 12) for way in (across, axis.normal)]
        springs.append((np.r_[nothing, axis.travel], k * axis.part.bore**2 / 4))
        pairs = list(zip(on_rails, on_carriage))
        for pair, (way, stiffness) in itertools.product(pairs, springs):
            self._between([pair], way, stiffness)
        count = len(axis.offsets) if axis.has_two_screws else len(pairs)
        for first in range(0, len(pairs), count):
            self._between(pairs[first : first + count], np.r_[axis.travel, nothing], STIFF / 100)

    def _between(self, pairs, way, stiffness):
        terms = {}
        for pair in pairs:
            for sign, (freedoms, factors) in zip((-1, 1), pair):
                for freedom, factor in zip(freedoms, sign * way @ factors / len(pairs)):
                    terms[freedom] = terms.get(freedom, 0.0) + factor
        node = self.node((0, 0, 0))
        self._equation(node, 1, [(*freedom, factor) for freedom, factor in terms.items() if abs(factor) > 1e-12])
        self.holds.append(f"{node},2,3")
        name = self._element("SPRING1", [(node,)])
        self.lines += [f"*SPRING,ELSET={name}", "1", f"{stiffness:.9e}"]

    def solve(self, folder):
        """Returns the tool's compliance matrix in mm/N, and the lowest frequency."""
        self.lines += ["*NSET,NSET=TOOL", str(self.tool)]
        steps = [
            line
            for k in (1, 2, 3)
            for line in (
                "*STATIC",
                "*CLOAD,OP=NEW",
                f"{self.tool},{k},1.",
                "*NODE PRINT,NSET=TOOL",
                "U",
                "*END STEP",
                "*STEP",
            )
        ]
        text = self._run([*steps, "*FREQUENCY", "3"], folder)
        rows = re.findall(rf"^ *{self.tool}((?: +\S+E\S+){{3}})", text, re.MULTILINE)[:3]
        lowest = re.search(r"^ +1 +\S+ +\S+ +(\S+)", text.split("E I G E N V A L U E")[1], re.MULTILINE)[1]
        return np.array([row.split() for row in rows], dtype=float), float(lowest)
