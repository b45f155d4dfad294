"""The `inflow` section of a case file."""

import hashlib
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from simfw.case.gusts import AnyGust, TurbineClass, TurbulenceClass
from simfw.case.schedules import Angle, Schedule, check_table, extremes, within
from simfw.case.section import ExistingFile, NonNegative, Positive, Program, Section, Seed, by_type, existing_file
from simfw.case.wakes import DynamicMeander, Wake
from simfw.errors import InputError
from simfw.numerics.iec import REFERENCE_SPEED, STORM_INTENSITY, extreme_sigma, normal_sigma


def _no_percentage(value: Any) -> Any:
    if isinstance(value, int | float) and 1 < value <= 100:
        raise InputError(f"{value:g} is above 1. Write it as a fraction: {value / 100:g} for {value:g} %.")
    return value


Intensity = Annotated[float, Field(ge=0, le=1), BeforeValidator(_no_percentage)]
Shear = Annotated[Schedule, within(-1, 1)]
MEAN_KEYS = ("speed", "shear_exponent", "shear_vertical", "shear_horizontal", "veer_deg", "direction_deg", "upflow_deg")
DENSEST_AIR, DENSEST_WATER = 5.0, 1100.0  # kg/m3; air in g/m3 is above both


class SeededTurbulence(Section):
    intensity: Intensity | None = None
    """Standard deviation of u over the hub speed, as a fraction."""
    iec_class: TurbulenceClass | None = None
    """The normal turbulence model of IEC 61400-1, instead of `intensity`."""
    iec_model: Literal["ntm", "etm", "ewm"] = "ntm"
    """The normal or the extreme turbulence of that class, or the extreme wind model, which needs no class."""
    turbine_class: TurbineClass = "I"
    """For `etm`, and for the default speed of `ewm`."""
    seed: Seed = 1
    independent: bool = False
    """Draw other random numbers for each mean wind and intensity. By default a seed has the same gusts in all."""

    @model_validator(mode="after")
    def _one_level(self) -> Self:
        if self.iec_model != "ntm" and self.intensity is not None:
            raise InputError(f"the model {self.iec_model} sets the intensity. Remove one of the two.", "intensity")
        if self.iec_model == "etm" and not self.iec_class:
            raise InputError("the extreme turbulence model needs an `iec_class`, such as B. Add it.")
        if self.iec_model == "ntm" and (self.intensity is None) == (self.iec_class is None):
            raise InputError("give one of `intensity` (such as 0.1) and `iec_class` (such as B).")
        return self

    def sigma(self, speed: float) -> float:
        if self.iec_model == "ewm":
            return STORM_INTENSITY * speed
        if self.iec_class and self.iec_model == "etm":
            return extreme_sigma(self.iec_class, self.turbine_class, speed)
        if self.iec_class:
            return normal_sigma(self.iec_class, speed)
        return (self.intensity or 0.0) * speed


class Kaimal(SeededTurbulence):
    type: Literal["kaimal"]
    scaling: Literal["expected", "none", "exact"] = "expected"
    """Restore the variance that a finite box lacks: on average, not at all, or at the hub for this seed."""
    coherent_vw: bool | None = None
    """Give v and w a spatial coherence too. Default: only if they have a wake to carry."""


class Turbsim(SeededTurbulence):
    type: Literal["turbsim"]
    executable: Program = "turbsim"
    keys: dict[str, Any] = Field(default={})
    """Any keys of TurbSim's input file."""

    @field_validator("keys")
    @classmethod
    def _locate_files(cls, keys: dict[str, Any]) -> dict[str, Any]:
        files = [key for key, value in keys.items() if key.lower() in ("userfile", "profilefile") and value != "unused"]
        return keys | {key: existing_file(keys[key]) for key in files}


class Mann(SeededTurbulence):
    type: Literal["mann"]
    length_scale: Positive | None = None
    """Default: 0.8 times the turbulence scale parameter of IEC 61400-1."""
    gamma: NonNegative = 3.9


class Hawc2(Section):
    type: Literal["hawc2"]
    u: ExistingFile
    v: ExistingFile
    w: ExistingFile
    shape: Annotated[list[Annotated[int, Field(ge=2)]], Field(min_length=3, max_length=3)]
    """Points along x, y and z."""
    spacing: Annotated[list[Positive], Field(min_length=3, max_length=3)]
    centre_height: Positive | None = None
    """Default: the hub."""
    intensity: Intensity | None = None
    """Scale all three components so that u has this intensity. Default: as stored."""


class Profile(Section):
    height: list[NonNegative]
    speed: list[NonNegative]

    @model_validator(mode="after")
    def _usable(self) -> Self:
        check_table(self.height, self.speed, "height", "speed")
        return self


class Grid(Section):
    points: Annotated[int, Field(ge=3, le=201)] | None = None
    """Points across and up. Default: 21 with turbulence, else 31."""
    time_step: Annotated[float, Field(ge=0.001)] | None = None
    """Default: 0.1 s."""


class Inflow(Section):
    speed: Annotated[Schedule, within(0, 100)] | None = None
    shear_exponent: Shear = 0.0
    shear_vertical: Shear = 0.0
    shear_horizontal: Shear = 0.0
    veer_deg: Angle = 0.0
    """Direction at the rotor's top minus that at its bottom."""
    direction_deg: Angle = 0.0
    upflow_deg: Annotated[Schedule, within(-90, 90)] = 0.0
    profile: Profile | None = None
    air_density: Annotated[Schedule, within(0.1, DENSEST_WATER)] | None = None
    """Default: the turbine's own."""
    turbulence: Annotated[
        Kaimal | Turbsim | Mann | Hawc2 | None,
        by_type(Kaimal, Turbsim, Mann, Hawc2, default="kaimal", optional=True),
    ] = None
    gust: AnyGust = None
    """One of IEC 61400-1: eog, edc, ecd or ews."""
    wakes: Annotated[list[Wake], Field(max_length=20)] = Field(default=[])
    grid: Grid = Field(default_factory=Grid)
    file: ExistingFile | None = None

    @model_validator(mode="before")
    @classmethod
    def _storm_speed(cls, data: Any) -> Any:
        turbulence = data.get("turbulence") if isinstance(data, dict) else None
        if (
            isinstance(turbulence, dict)
            and turbulence.get("iec_model") == "ewm"
            and not data.keys() & {"profile", "file"}
        ):
            return {"speed": REFERENCE_SPEED.get(str(turbulence.get("turbine_class", "I")))} | data
        return data

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.file:
            for key in sorted(self.model_fields_set - {"file", "wakes", "air_density", "grid"}):
                if getattr(self, key):
                    raise InputError("a wind file already holds this. Remove this key, or `file`.", key)
        return self

    def seeded(self) -> Self:
        """With the seed to draw from. An independent one depends on the wind alone, so variants still share gusts."""
        turbulence = self.turbulence
        if not (isinstance(turbulence, SeededTurbulence) and turbulence.independent):
            return self
        numbers = [turbulence.seed, turbulence.sigma(10.0), *(self.profile.speed if self.profile else ())]
        numbers += [value for key in MEAN_KEYS for value in extremes(getattr(self, key) or 0.0)]
        digest = hashlib.sha256(" ".join(f"{number + 0.0:.10g}" for number in numbers).encode()).digest()
        drawn = turbulence.model_copy(update={"seed": int.from_bytes(digest[:4]) // 2, "independent": False})
        return self.model_copy(update={"turbulence": drawn})

    @property
    def resolved_turbulence(self) -> Kaimal | Turbsim | Mann | Hawc2 | None:
        if isinstance(self.turbulence, Kaimal) and self.turbulence.coherent_vw is None:
            carries = any(isinstance(wake.meander, DynamicMeander) for wake in self.wakes)
            return self.turbulence.model_copy(update={"coherent_vw": carries})
        return self.turbulence

    @property
    def has_wind(self) -> bool:
        return self.speed is not None or self.profile is not None or self.file is not None
