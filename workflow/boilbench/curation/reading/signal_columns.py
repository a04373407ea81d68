"""The columns of a rig's channels, which the field dictionary does not know."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from boilbench.curation.fields import find_field
from boilbench.curation.reading.advice import Advice
from boilbench.curation.reading.column_state import Column
from boilbench.curation.reading.columns import resolve, split_label
from boilbench.curation.reading.headers import Header, key_of
from boilbench.curation.units import converts

TIME = "time"
_TIME_SPELLINGS = {"time", "xvalue", "elapsed", "elapsedtime", "timestamp", "datetime", "zeit"}
_TRAILING_UNIT = re.compile(r"(.+?)\s*\((.+)\)|(.+?) (?:/|in) (.+)|(.+)[_ ](.+)")


@dataclass(frozen=True)
class Signals:
    """Channels with their SI units. If they are `alone`, no other symbol is interpreted."""

    units: Mapping[str, str] = field(default_factory=dict)
    alone: bool = False

    def names(self, header: Header) -> bool:
        return self._match(header) is not None

    def assign(self, columns: list[Column], mapped: dict[int, str], advice: Advice) -> None:
        """Add the channels to `mapped`, which holds the user's own choices."""
        if not self.units:
            return
        taken = {split_label(label)[0] for label in mapped.values()}
        free = [c for c in columns if c.index not in mapped and not c.is_ignored]
        for column in sorted(free, key=lambda column: column.header.name not in self.units):
            name, unit = self._match(column.header) or ("", "")
            is_exact = name == column.header.name
            if name and name not in taken and (is_exact or not find_field(name)):
                taken.add(name)
                if unit or is_exact or name == TIME:
                    mapped[column.index] = f"{name} [{unit}]" if unit else name
                else:
                    remedy = (
                        f"Give its unit, as in {advice.column(column.key, self._example(name))}."
                    )
                    column.question = f"it looks like {name} but has no unit", remedy
            elif self.alone:
                self._read_literally(column, mapped, taken)
        for column in (c for c in columns if c.index in mapped):
            mapped[column.index] = self._with_unit(mapped[column.index], column)

    def _match(self, header: Header) -> tuple[str, str] | None:
        """The channel that a header names, in any case and punctuation, and its unit or ''."""
        if not self.units:
            return None
        by_key = {key_of(name): name for name in self.units}
        if TIME in self.units:
            by_key |= dict.fromkeys(_TIME_SPELLINGS, TIME)
            if header.name == "t" and converts(header.unit or "", "s"):
                return TIME, str(header.unit)
        if name := by_key.get(key_of(header.name)):
            is_clock = name == TIME and not converts(header.unit or "", "s")  # as [hh:mm:ss]
            return name, "" if is_clock else header.unit or ""
        if parts := _TRAILING_UNIT.fullmatch(header.name):
            start, unit = filter(None, parts.groups())
            if (name := by_key.get(key_of(start))) and converts(unit, self.units[name]):
                return name, unit
        return None

    def _read_literally(self, column: Column, mapped: dict[int, str], taken: set[str]) -> None:
        """A field by its own name, or `name [unit]`; of the symbols, only those of channels."""
        header = column.header
        label = f"{header.name} [{header.unit}]" if header.unit else header.name
        meanings = {name: sure for name, sure in header.meanings.items() if name in self.units}
        column.header = replace(header, meanings=meanings)
        if meanings or header.name in taken:
            return
        with suppress(ValueError):
            if find_field(header.name) or (header.unit and resolve(label, True)):
                mapped[column.index] = label
                taken.add(header.name)

    def _with_unit(self, label: str, column: Column) -> str:
        """A channel without a unit is in its header's, or else in SI. A clock time stays text."""
        name, unit = split_label(label)
        if unit or name not in self.units or (name == TIME and not column.is_numeric):
            return label
        return f"{name} [{column.header.unit or self.units[name]}]"

    def _example(self, name: str) -> str:
        return f"{name} [{'degC' if self.units[name] == 'K' else self.units[name]}]"
