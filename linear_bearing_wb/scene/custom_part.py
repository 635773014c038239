"""A custom bearing's properties, read as a part."""

from __future__ import annotations

from ..errors import InputError, not_negative, positive
from ..freecad_types import DocumentObject
from ..parts.family_traits import family_names, traits_of
from ..parts.part import BUSHING, MomentCoefficients, Part

# The other kinds need figures that only a catalogue's row has room for.
FAMILIES = tuple(family for family in family_names() if traits_of(family).can_be_custom)
LIFE_EXPONENTS = {"ball": 3.0, "roller": 10 / 3}
MILLINEWTONS = 1000.0  # in one N; FreeCAD's own unit of force is the mN
# Property: the field of MomentCoefficients
COEFFICIENTS = {
    "PitchCoefficient": "pitch",
    "YawCoefficient": "yaw",
    "RollCoefficient": "roll",
    "PitchCoefficientOfPair": "pitch_pair",
    "YawCoefficientOfPair": "yaw_pair",
}


def is_custom(obj: DocumentObject) -> bool:
    """Return whether the object is a custom bearing, whose figures the user has entered."""
    return hasattr(obj, "Family")


def custom_part(obj: DocumentObject) -> Part:
    """Return a custom bearing as a part. Raises InputError if one of its figures is invalid."""

    def given(name: str, scale: float = 1.0) -> float | None:
        value = getattr(obj, name)
        return not_negative(f"{name} of {obj.Label}", getattr(value, "Value", value)) * scale or None

    if obj.CoefficientsOf != obj.CoefficientsTaken:
        raise InputError(f"The coefficients of {obj.CoefficientsOf!r} have not been looked up for {obj.Label}.")
    has_shaft = not traits_of(obj.Family).runs_on_rail
    known = {field: given(name) for name, field in COEFFICIENTS.items()}
    source = obj.CoefficientsOf or "entered by the user"
    return Part(
        name=obj.PartNumber or obj.Label,
        series="custom",
        kind=BUSHING,
        style="sleeve" if given("OuterDiameter") else "box",
        bore=positive(f"The bore of {obj.Label}", obj.Bore.Value) if has_shaft else 0.0,
        length=positive(f"The length of {obj.Label}", obj.Length.Value),
        maker=obj.Maker or None,
        outer_diameter=given("OuterDiameter"),
        family=obj.Family,
        mass_kg=given("Mass"),
        dynamic_rating=given("DynamicRating", 1 / MILLINEWTONS),
        static_rating=given("StaticRating", 1 / MILLINEWTONS),
        rating_basis_km=positive(f"The rating basis of {obj.Label}", obj.RatingBasis),
        life_exponent=LIFE_EXPONENTS[obj.RollingElement],
        dynamic_torque_rating=given("DynamicTorqueRating", 1000.0),
        static_pitch_moment=given("StaticPitchMoment", 1000.0),
        static_yaw_moment=given("StaticYawMoment", 1000.0),
        static_roll_moment=given("StaticRollMoment", 1000.0),
        moment_coefficients=MomentCoefficients(source, **known, estimated=False) if any(known.values()) else None,
        ball_rows=int(given("BallRows") or 0) or None,
        stiffness=given("Stiffness"),
        seals=2 if obj.Sealed else 0,
        min_temperature=obj.MinTemperature,
        max_temperature=obj.MaxTemperature,
        max_speed=given("MaxSpeed", 1e-3),
        max_rpm=given("MaxRpm"),
        max_stroke=given("MaxStroke"),
        dimensions={f"{name.lower()}_mm": size for name in ("Width", "Height") if (size := given(name))},
        source="entered by the user",
    )
