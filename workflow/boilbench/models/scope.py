"""Points at which no saturated-boiling method applies, and points that stretch every method."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from boilbench.models.arrays import Array, Flags
from boilbench.models.registry import Model, Rule
from boilbench.properties.glide import NOTABLE_GLIDE

SATURATED = "saturated"
NON_CIRCULAR = ("rectangular", "non-circular")
NOTABLE_SUBCOOLING = 1.0  # K
NOT_VERTICAL = Rule("fitted to vertical tubes", lambda horizontal: horizontal)
UNHEATED = Rule("needs a heat flux above zero", lambda heat_flux: heat_flux == 0)
NO_HEATED_LENGTH = Rule("heated_length is not positive", lambda heated_length: heated_length <= 0)
IMPOSSIBLE_CONTACT_ANGLE = Rule(
    "contact_angle is outside 0 to pi; it is in rad",
    lambda contact_angle: (contact_angle < 0) | (contact_angle > np.pi),
)


@dataclass(frozen=True)
class Regime:
    """A state outside saturated boiling, which one `field` shows."""

    name: str
    reason: str
    field: str
    holds: Callable[[Array], Flags]
    rules_out: Callable[[str], bool]  # given a model's quantity


def _needs_two_phases(quantity: str) -> bool:
    """The onset and the crisis of boiling occur in subcooled liquid too."""
    return quantity not in ("chf", "onset_superheat", "dryout_quality")


REGIMES = (
    Regime(
        "subcooled",
        "quality is outside 0 to 1: subcooled liquid",
        "quality",
        lambda quality: quality < 0,
        _needs_two_phases,
    ),
    Regime(
        "superheated",
        "quality is outside 0 to 1: superheated vapour",
        "quality",
        lambda quality: quality > 1,
        _needs_two_phases,
    ),
    Regime(
        "wall below saturation",
        "wall below saturation, or just at it: nothing boils",
        "wall_superheat",
        lambda superheat: superheat <= 0,
        lambda quantity: quantity == "htc",
    ),
)

# By the field that shows each. They leave a prediction's status alone.
CAVEATS = {
    "geometry": Rule(
        "round-tube method applied by hydraulic diameter",
        lambda geometry, channel: (
            ((geometry == NON_CIRCULAR[0]) | (geometry == NON_CIRCULAR[1]))
            & (channel != "pool")
            & (channel != "bundle")
        ),
    ),
    "pool_subcooling": Rule(
        "the pool is subcooled",
        lambda pool_subcooling, channel: (
            (pool_subcooling > NOTABLE_SUBCOOLING) & (channel == "pool")
        ),
    ),
}

PURE_FLUID_METHOD = Rule(
    f"a pure-fluid method, at a glide above {NOTABLE_GLIDE:g} K",
    lambda glide: glide > NOTABLE_GLIDE,
)
_FITTED_TO_A_BLEND = ("dawidowicz_2012", "dawidowicz_2012_mean")  # R407C, among others


def allows_for_glide(model: Model) -> bool:
    """A model says so by taking `glide` as an input, or by stating a range of it."""
    named = (*model.inputs, *model.defaults, *(model.validity or {}))
    return "glide" in named or (model.is_built_in and model.id in _FITTED_TO_A_BLEND)
