"""A draft of the manifest's entries for digitised figures, proposed from titles and legends."""

from __future__ import annotations

import glob
import json
import re
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from boilbench.curation.fields import find_field
from boilbench.curation.reading.headers import Vocabulary, as_unit, fits

if TYPE_CHECKING:
    from boilbench.digitising.results import Figure, Series

_HEAD = """\
# A draft, proposed from axis titles and legends. Check every line against the publication,
# replace each FIELD and UNIT, and add what the figure does not say under `constants`.
# Put this file and the figure's file in the dataset's folder, and name it in `include`.
tables:
"""
_AMOUNT = re.compile(r"(?P<number>[-+]?\d+(?:\.\d+)?) ?(?P<unit>[^=]*)")
_EQUATION = re.compile(r"(?P<name>[^\s=]+) ?= ?(?P<amount>.*?)(?= [^\s=]+ ?=|$)")
# What a legend's amount may be when it has no name, and what a bare T or p means there
_CONDITIONS = ("mass_flux", "heat_flux", "p_sat", "t_sat", "diameter")
_ONLY_UNIT_IN_USE = {"mass_flux": "kg/(m2 s)"}


def draft_tables(figures: list[Figure], file: str, options: Mapping[str, Any]) -> str:
    """`options` are the keys of `figure` with which the figures were read."""
    lines = (line for f in figures if f.series for line in _table(f, file, options))
    return _HEAD + "".join(f"  {line}\n" for line in lines)


def _quoted(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if text.isprintable() else json.dumps(value)


def _table(figure: Figure, file: str, options: Mapping[str, Any]) -> Iterator[str]:
    yield f"- name: page-{figure.page}-figure-{figure.number}"
    yield "  role: points"
    yield "  evidence: digitised"
    yield f"  locator: {_quoted(figure.caption or figure.name)}"
    yield f"  file: {_quoted(glob.escape(file))}"
    yield "  constants: {}  # for every series, such as {fluid: R134a, diameter: 8 mm}"
    yield "  figure:"
    yield f"    page: {figure.page}"
    yield f"    number: {figure.number}"
    first = figure.series[0]
    for axis, title in (("x", first.x_title), ("y", first.y_title)):
        yield f"    {axis}: {_quoted(_column(title))}" + f"  # {_quoted(title)}" * bool(title)
    yield from (f"    {key}: {_quoted(value)}" for key, value in options.items() if value)
    if any(point.bars for series in figure.series for point in series.points):
        yield "    error_bars: []  # x, y or both, if the bars are uncertainties"
    yield "    series:"
    for series in figure.series:
        yield from (f"      {line}" for line in _series(series, figure))


def _series(series: Series, figure: Figure) -> Iterator[str]:
    is_unique = sum(other.label == series.label for other in figure.series) == 1
    if series.label and is_unique:
        yield f"- label: {_quoted(series.label)}"
    else:
        yield f"- number: {series.number}  # {series.marker}"
    yield f"  points: {len(series.points)}"
    if series.y_title != figure.series[0].y_title:
        yield "  # It has another y axis: move it to a table of its own."
    conditions = {name: rest for name, *rest in propose_conditions(series.label)}
    yield "  constants:" + " {}" * (not conditions)
    for name, (amount, doubt) in conditions.items():
        yield f"    {name}: {_quoted(amount)}" + f"  # {doubt}" * bool(doubt)


def _plain(text: str) -> str:
    return text.replace("−", "-").replace("^(°)", "°").replace("^o", "°").replace("^", "")


def _column(title: str) -> str:
    header = Vocabulary().read_cell(_plain(title))
    sure = ("usual", "with_unit") if header.unit else ("usual",)
    names = [name for name, certainty in header.meanings.items() if certainty in sure]
    names = [name for name in names if not header.unit or fits(header.unit, name)]
    if len(names) != 1:
        return "FIELD [UNIT]"
    if header.unit in (None, "-"):
        return names[0] if _is_pure(names[0]) else f"{names[0]} [UNIT]"
    return f"{names[0]} [{header.unit}]"


def _is_pure(name: str) -> bool:
    field = find_field(name)
    return field is not None and field.unit == "1"


def propose_conditions(label: str) -> Iterator[tuple[str, str, str]]:
    """Field, amount and any doubt, for each statement such as 'G = 510' or '20 kW/m2'."""
    for clause in re.split(r"; ?|, |,(?=\D)", _plain(label)):
        statements = [(m["name"], m["amount"]) for m in _EQUATION.finditer(clause)]
        for symbol, text in statements or [("", clause)]:
            amount = _AMOUNT.fullmatch(text.strip())
            unit = as_unit(amount["unit"].strip()) if amount else None
            if not amount or (amount["unit"] and not unit) or not (symbol or unit):
                continue
            meanings = Vocabulary().meanings(symbol) if symbol else dict.fromkeys(_CONDITIONS, "")
            names = [
                name
                for name, certainty in meanings.items()
                if certainty == "usual" or name in _CONDITIONS
                if (fits(unit, name) if unit else certainty == "usual")
            ]
            if len(names) == 1:
                yield _proposal(names[0], amount["number"], unit, meanings[names[0]] == "usual")


def _proposal(name: str, number: str, unit: str | None, is_sure: bool) -> tuple[str, str, str]:
    if unit or _is_pure(name):
        doubt = "" if is_sure else "the legend does not say that it is this quantity"
        return name, f"{number} {unit or ''}".strip(), doubt
    return name, f"{number} {_ONLY_UNIT_IN_USE.get(name, 'UNIT')}", "the legend gives no unit"
