"""A package's columns, with the labels and units in which a reader sees them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from boilbench.analysis.scores import subset_name
from boilbench.curation.fields import UNCERTAINTY_SUFFIX, dictionary, find_field
from boilbench.curation.package import Package
from boilbench.curation.table import SOURCE_FIELDS
from boilbench.curation.units import conversion, converts
from boilbench.models.arrays import Array
from boilbench.properties import PROPERTIES
from boilbench.properties.own import OWN_PROPERTIES
from boilbench.reporting.text import cell, unit_text, upper_first, with_unit

# The conditions that say most about a point, in that order.
_LEADING = ("quality", "outlet_quality", "mass_flux", "heat_flux", "p_sat", "t_sat", "diameter")
_GROUPING = ("channel", "fluid", "surface", "source_file")
# Derived from a measured coefficient, they only restate it.
_BY_PRODUCTS = ("wall_superheat", "t_wall")
_ACRONYMS = {"mape", "mpe", "sd", "htc", "chf", "cas", "rms"}
_MAX_GROUPS = 6
_MAX_TOOLTIP_COLUMNS = 12


def title_of(name: str, unit: str | None = None) -> str:
    """A `unit` tells a property from its namesake: `sigma` in percent is no surface tension."""
    if (unit is None or name not in OWN_PROPERTIES) and (field := find_field(name)):
        return field.title or name
    if name in PROPERTIES and (unit is None or converts(unit, PROPERTIES[name][0])):
        return upper_first(PROPERTIES[name][1])
    if not re.fullmatch(r"[a-z]{3,}(_[a-z0-9]+)*|sd", name):
        return name  # a symbol, or a user's own wording
    words = [word.upper() if word in _ACRONYMS else word for word in name.split("_")]
    return upper_first(" ".join(words))


@dataclass(frozen=True)
class Column:
    """`unit` is the one shown, and `stored_unit` the one in the package."""

    name: str
    title: str
    symbol: str
    unit: str
    stored_unit: str
    is_text: bool
    is_difference: bool

    @property
    def label(self) -> str:
        return with_unit(self.title, self.unit)

    def shown(self, values: Any, is_difference: bool = False) -> Array:
        convert = conversion(self.stored_unit, self.unit, is_difference or self.is_difference)
        return convert(pd.Series(values).to_numpy(dtype=float, na_value=float("nan")))

    def stating(self, value: Any) -> str:
        """A value as a legend or a panel names it."""
        if self.is_text:
            return str(value)
        amount = cell(float(self.shown([value])[0]))
        return f"{self.symbol} = {amount} {unit_text(self.unit)}".strip()


def columns_of(resource: dict[str, Any], as_stored: bool = False) -> dict[str, Column]:
    """Dictionary fields in SI get their display unit, unless they are wanted `as_stored`."""
    columns = {}
    for entry in resource["schema"]["fields"]:
        name, stored = entry["name"], entry.get("unit", "")
        field = find_field(name)
        known = field if field and field.unit == stored else None
        title = entry.get("title") or title_of(name, stored)
        columns[name] = Column(
            name=name,
            title=title,
            symbol=known.symbol if known and known.symbol else title,
            unit=known.display_unit if known and known.display_unit and not as_stored else stored,
            stored_unit=stored,
            is_text=entry["type"] == "string",
            is_difference=bool(known and known.is_difference),
        )
    return columns


def derivations_of(package: Package, table: str) -> list[dict[str, Any]]:
    details = package.resources.get(f"{table}-derived", {}).get("boilbench", {})
    return list(details.get("derivations", []))


def telling_derivations(package: Package, table: str) -> list[dict[str, Any]]:
    """Without those on which no score rests."""
    steps = derivations_of(package, table)
    needs_superheat = any(step["field"] in ("htc", "heat_flux") for step in steps)
    unused = {"t_wall"} if needs_superheat else _BY_PRODUCTS
    return [step for step in steps if step["field"] not in unused]


class Points:
    """A table of points, opened for plotting."""

    def __init__(self, package: Package, resource: dict[str, Any], predicted: set[str]) -> None:
        self.resource, self.name = resource, resource["name"]
        self.evidence: str = resource["boilbench"]["evidence"]
        self.frame, self.columns = package.read(self.name), columns_of(resource)
        self._schema = {field["name"]: field for field in resource["schema"]["fields"]}
        self.derived: dict[str, int] = {}  # the number of derived values in each column
        if derivations_of(package, self.name):
            self._complete(package, package.resources[f"{self.name}-derived"])
        self.quantities = [name for name in self.columns if name in predicted]

    def _complete(self, package: Package, resource: dict[str, Any]) -> None:
        steps = telling_derivations(package, self.name)
        names = {step["field"] + end for step in steps for end in ("", UNCERTAINTY_SUFFIX)}
        fields = [field for field in resource["schema"]["fields"] if field["name"] in names]
        if not fields:
            return
        derived = pd.read_csv(package.folder / resource["path"], usecols=names.__contains__)
        for name, values in derived.astype(float).items():
            self.frame[name] = self.frame[name].fillna(values) if name in self.frame else values
            self.derived[name] = int(values.count())
        self.columns |= columns_of({"schema": {"fields": fields}})
        self._schema = {field["name"]: field for field in fields} | self._schema

    def in_group(self, group: str) -> NDArray[np.bool_]:
        """The rows of a subset `column=value`; all of them for ''."""
        if not group:
            return np.ones(len(self.frame), bool)
        name = next(name for name in self.frame if group.startswith(f"{name}="))
        values = [v for v in self.frame[name].unique() if subset_name(name, v) == group]
        return np.asarray(self.frame[name].isin(values))

    def shown(self, name: str) -> Array:
        return self.columns[name].shown(self.frame[name])

    def uncertainty(self, name: str) -> Array | None:
        values = self.frame.get(name + UNCERTAINTY_SUFFIX)
        if values is None or self.columns[values.name].is_text or values.isna().all():
            return None
        return self.columns[name].shown(values, is_difference=True)

    def coverage_factor(self, name: str) -> float | None:
        return self._schema.get(name + UNCERTAINTY_SUFFIX, {}).get("coverageFactor")

    @cached_property
    def known(self) -> list[str]:
        """The dictionary fields that hold a value, the most telling first."""
        names = [
            name
            for name, column in self.columns.items()
            if name in dictionary() and column.stored_unit == dictionary()[name].unit
        ]
        filled = [n for n in names if (self.frame[n].notna() & (self.frame[n] != "")).any()]
        return sorted(filled, key=lambda n: _LEADING.index(n) if n in _LEADING else len(_LEADING))

    def varying(self, rows: Any = slice(None)) -> list[str]:
        """The numeric conditions that differ between the given rows."""
        numeric = [
            n for n in self.known if not self.columns[n].is_text and n not in self.quantities
        ]
        names = [n for n in numeric if (c := self.frame[n].iloc[rows]).min() < c.max()]
        return [name for name in names if not (name == "t_sat" and "p_sat" in names)]

    def groups(self, rows: Any = slice(None)) -> pd.Categorical:
        """What tells the given rows apart by colour; one nameless group if nothing does."""
        for name in (name for name in _GROUPING if name in (*self.known, *SOURCE_FIELDS)):
            labels = self.frame[name].replace("", f"no {name}")
            if 1 < len(names := pd.Index(labels.iloc[rows].unique())) <= _MAX_GROUPS:
                return pd.Categorical.from_codes(names.get_indexer(labels), names)
        return pd.Categorical.from_codes([0] * len(self.frame), pd.Index([""]))

    @cached_property
    def about(self) -> pd.DataFrame:
        """What a tooltip says of each point."""
        own_labels = [n for n, c in self.columns.items() if c.is_text and n not in dictionary()]
        names = [n for n in self.known if not dictionary()[n].default and n not in self.quantities]
        names += [name for name in own_labels if name not in SOURCE_FIELDS][:2]
        names = [*self.quantities, *names[:_MAX_TOOLTIP_COLUMNS]]
        return pd.DataFrame(
            {
                column.label: self.frame[name] if column.is_text else self.shown(name)
                for name in names
                for column in [self.columns[name]]
            }
            | {field.title: self.frame[name] for name, field in SOURCE_FIELDS.items()}
        )

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The columns of `about` that it takes to find a point in its source."""
        varying = (n for n in ("source_file", "source_sheet") if self.frame[n].nunique() > 1)
        return tuple(SOURCE_FIELDS[name].title for name in (*varying, "source_row"))
