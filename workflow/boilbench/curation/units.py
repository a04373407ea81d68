"""Conversions between units, with Pint."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from boilbench.curation.unit_text import UnitError, factors, is_gauge

__all__ = ["Conversion", "UnitError", "check_unit", "conversion", "si_conversion"]

Number = TypeVar("Number", bound=Any)

_WITH_OFFSET = re.compile(r"(.+?) \+ ([0-9]{1,9}(?:\.[0-9]+)?) ?(\D.*)")
_SCALED = re.compile(
    r"(?:10\^[({]?|1[eE]|10(?=[⁻⁰¹²³⁴-⁹]))([-+−⁻]?[0-9⁰¹²³⁴-⁹])[)}]?[ *·]*([A-Za-z].*)"
)
_DIGITS = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")


@dataclass(frozen=True)
class Conversion:
    scale: float = 1.0
    offset: float = 0.0

    def __call__(self, values: Number) -> Number:
        return values * self.scale + self.offset


@cache
def conversion(source: str, target: str, is_difference: bool = False) -> Conversion:
    """The linear map from one unit to another. Raises UnitError if there is none.

    The source may be a gauge pressure with its ambient, `bar + 1.013 bar`, or have its sign
    reversed, `-kPa/m`, or start with a power of ten, `10^4 W/m2`.
    """
    if source == target:
        return Conversion()
    if gauge := _WITH_OFFSET.fullmatch(source):
        ambient = conversion(gauge[3], target, True)(float(gauge[2]))
        plain = conversion(gauge[1], target, is_difference)
        return Conversion(plain.scale, plain.offset + (0.0 if is_difference else ambient))
    if scaled := _SCALED.fullmatch(source):
        plain = conversion(scaled[2], target, is_difference)
        return Conversion(plain.scale * 10.0 ** int(scaled[1].translate(_DIGITS)), plain.offset)
    if re.match(r"-[A-Za-z]", source):
        return Conversion(-conversion(source[1:], target, True).scale)
    return _between(_parse(source), _parse(target), is_difference, f"{source!r}", f"{target!r}")


def converts(source: str, target: str, is_difference: bool = False) -> bool:
    try:
        conversion(source, target, is_difference)
    except UnitError:
        return False
    return True


@cache
def si_conversion(unit: str, is_difference: bool = False) -> Conversion:
    """The linear map from a unit to SI base units."""
    base = _registry().Quantity(1.0, _parse(unit)).to_base_units().units
    return _between(_parse(unit), base, is_difference, repr(unit), "SI")


def check_unit(unit: str) -> None:
    _parse(unit)


def _between(source: Any, target: Any, is_difference: bool, *names: str) -> Conversion:
    import pint

    try:
        zero, step = (_registry().convert(value, source, target) for value in (0, 1e6))
        scale = float(f"{(step - zero) / 1e6:.14g}")
    except (pint.PintError, ArithmeticError):
        scale = math.nan
    if not 0 < scale < math.inf:
        raise UnitError(" cannot be converted to ".join(names))
    return Conversion(scale, 0.0 if is_difference else float(zero))


def _parse(unit: str) -> Any:
    if is_gauge(unit):
        raise UnitError(f"{unit!r} is a gauge pressure; write it as in 'bar + 1.01325 bar'")
    registry = _registry()
    powers: dict[str, float] = {}
    for word, power in factors("deg" if unit.strip() == "°" else unit):
        try:
            name = registry.get_name(word)
        except Exception:  # Pint lets many kinds of error through
            raise UnitError(f"{unit!r} is not a known unit") from None
        powers[name] = powers.get(name, 0) + power
    return registry.Unit(registry.UnitsContainer({n: p for n, p in powers.items() if n and p}))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
