"""The coordinate system that an axis is calculated in, and the conversions to and from world coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Tuple

Vec = Tuple[float, float, float]
Tensor = Tuple[Vec, Vec, Vec]


@dataclass(frozen=True)
class Frame:
    """The model's origin and unit axes, in world coordinates."""

    origin: Vec = (0.0, 0.0, 0.0)
    x: Vec = (1.0, 0.0, 0.0)
    y: Vec = (0.0, 1.0, 0.0)
    z: Vec = (0.0, 0.0, 1.0)

    def world_vector(self, v: Vec) -> Vec:
        """Convert a vector from the model's axes to the world's."""
        a, b, c = map(float, v)
        x, y, z = self.x, self.y, self.z
        return a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]

    def world_point(self, p: Vec) -> Vec:
        """Convert a point in mm from the model's coordinates to the world's."""
        x, y, z = self.world_vector(p)
        return x + self.origin[0], y + self.origin[1], z + self.origin[2]

    def local_vector(self, v: Vec) -> Vec:
        """Convert a vector from the world's axes to the model's."""
        x, y, z = (v[0] * unit[0] + v[1] * unit[1] + v[2] * unit[2] for unit in (self.x, self.y, self.z))
        return x, y, z

    def local_point(self, p: Vec) -> Vec:
        """Convert a point in mm from the world's coordinates to the model's."""
        return self.local_vector((p[0] - self.origin[0], p[1] - self.origin[1], p[2] - self.origin[2]))

    def local_tensor(self, rows: Tensor) -> Tensor:
        """Return a symmetric tensor, such as a rotary inertia, turned from the world's axes to these."""
        a, b, c = (self.local_vector(row) for row in rows)
        x, y, z = (self.local_vector((a[i], b[i], c[i])) for i in range(3))
        return x, y, z

    def world_tensor(self, rows: Tensor) -> Tensor:
        """Return a symmetric tensor, such as a rotary inertia, turned from these axes to the world's."""
        a, b, c = (self.world_vector(row) for row in rows)
        x, y, z = (self.world_vector((a[i], b[i], c[i])) for i in range(3))
        return x, y, z
