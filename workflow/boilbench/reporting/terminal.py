"""What `assess` says last: what stands in the way, and then the best models."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from boilbench.curation.package import Package
from boilbench.curation.reading.advice import EXAMPLES, ON_COMMAND_LINE, Advice
from boilbench.curation.table import Table
from boilbench.properties import PROPERTIES
from boilbench.reporting.ranking import CHANNELS, Comparison, comparisons
from boilbench.reporting.sections.agreement import Predictions
from boilbench.reporting.sections.side_scores import side_summaries
from boilbench.reporting.text import counted, joined
from boilbench.reporting.verdicts import caveats

_MODELS_SHOWN, _FILES_SHOWN = 5, 12
_INSTEAD = {
    "diameter": ("width", "height"),
    "mass_flux": ("mass_flow",),
    "quality": ("inlet_quality", "outlet_quality"),
}
_TOWARDS_A_RESULT = {
    *("htc", "heat_flux", "wall_superheat", "t_wall", "chf", "void_fraction", "flow_pattern"),
    *("dpdz_friction", "dpdz_total", "pressure_drop", "pressure_drop_friction", "length"),
    *("friction_multiplier", "friction_factor"),
}
_OFFERS_SHOWN = 8


def summary(table: Table, package: Package, advice: Advice = ON_COMMAND_LINE) -> Iterator[str]:
    compared, beside = comparisons(package), side_summaries(package)
    yield from _models_not_run(table, package, compared, bool(beside))
    if not compared and not beside:
        yield from _nothing_scored(table, advice)
    for comparison in (c for c in compared if c.lacking):
        yield f"For {_subject(comparison)}: {comparison.shortage}"
        if table.hints:
            yield f"  {' '.join(table.hints)} Otherwise:"
        yield from _ways_to_fill(table, (comparison.lacking or {})["inputs"], advice)
    predictions = Predictions(package)
    for comparison in compared:
        yield from _ranking(comparison, predictions)
        if not comparison.lacking and not any(line["n"] for line in comparison.lines):
            yield from _offers(table, re.findall(r"\w+", _reason(comparison, predictions)))
    yield from (f"{title}: {text}" for title, text in beside)


def _subject(comparison: Comparison) -> str:
    group = f" ({comparison.label})" if comparison.label else ""
    return f"{comparison.quantity} in {CHANNELS.get(comparison.channel, comparison.channel)}{group}"


def _models_not_run(
    table: Table, package: Package, compared: list[Comparison], has_side_scores: bool
) -> Iterator[str]:
    run = package.resources["predictions"]["boilbench"]["models"]
    scored = {line["model"] for comparison in compared for line in comparison.lines}
    for id in table.spec.models:
        if id not in run:
            yield f"{id} is not run: no row is of its channel."
        elif id not in scored and not has_side_scores:
            yield f"{id} is not scored: no row that it applies to has a {run[id]['quantity']}."


def _nothing_scored(table: Table, advice: Advice) -> Iterator[str]:
    yield "Nothing is scored: no row holds a quantity that its channel's models predict."
    yield from table.hints
    ways = [*_halfway(table, advice), *_offers(table, _TOWARDS_A_RESULT)]
    yield from ways
    if not ways and not table.hints:
        yield f"If a column does, name it, as in {advice.column('column H', 'htc [W/(m2 K)]')}."


def _halfway(table: Table, advice: Advice) -> Iterator[str]:
    """The one input by which the table falls short of a result."""
    has = set(table.completed)
    if has & {"pressure_drop", "pressure_drop_friction"} and "length" not in has:
        option = advice.constant("length", EXAMPLES["length"])
        yield f"  A gradient needs the length between the taps: name its column, or use {option}."
    if "wall_superheat" in has and "heat_flux" not in has:
        option = advice.column("HEADER", "heat_flux [kW/m2]")
        yield f"  A coefficient needs the heat_flux too: name its column, as in {option}."
    for name in sorted(has & {"pressure_drop", "dpdz_total"} & set(table.frame)):
        for reading in table.readings if table.frame[name].max() < 0 else ():
            if reading.field == name and reading.letter:
                option = advice.column(f"column {reading.letter}", f"{name} [-{reading.unit}]")
                yield f"  Every {name} is negative. If they are losses, use {option}."
    if "heat_flux" in has and "wall_superheat" not in has and table.completed["heat_flux"].any():
        option = advice.column("HEADER", "htc [W/(m2 K)]")
        yield f"  Beside the heat flux, name an htc, wall_superheat or t_wall, as in {option}."


def _offers(table: Table, fields: Collection[str]) -> list[str]:
    """The advice on the columns that may hold one of `fields`, if the table lacks it."""
    wanted = set(fields) - set(table.frame)
    offers: dict[str, str] = {}
    for reading in table.readings:
        if wanted.intersection(re.findall(r"if it is (\w+),", reading.note)):
            note = reading.note.removeprefix("kept; ")
            offers.setdefault(note, f"  Column {reading.letter} ({reading.header}): {note}.")
    return list(offers.values())[:_OFFERS_SHOWN]


def _ways_to_fill(table: Table, names: Sequence[str], advice: Advice) -> Iterator[str]:
    """A column with gaps takes no value for all rows, and a row without a state no property."""
    frame = table.frame.select_dtypes("number")
    first_given = frame.notna().iloc[0] & frame.isna().any()
    stateless = table.frame.reindex(columns=["p_sat", "t_sat"]).isna().all(axis=1).any()
    wanted = [*names, *(("p_sat", "t_sat") if stateless else ())]
    if gapped := [name for name in wanted if first_given.get(name, False)]:
        option = advice.setting("fill_down", ",".join(gapped))
        yield f"  If an empty cell of {joined(gapped)} means the value above it, use {option}."
    for name in names:
        if name not in gapped and not (stateless and name in PROPERTIES):
            yield from _ways_to_give(table, name, advice)


def _ways_to_give(table: Table, name: str, advice: Advice) -> Iterator[str]:
    example = EXAMPLES.get(name, "VALUE")
    line = f"  Give {name} by naming its column, or as in {advice.constant(name, example)}."
    if others := _INSTEAD.get(name):
        shape = " of a rectangular channel" * (name == "diameter")
        line += f" It also follows from {joined(others)}{shape}."
    yield line
    unit = example.partition(" ")[2]
    for column in filter(table.frame.__contains__, ("series", "source_file")):
        if len(labels := [label for label in table.frame[column].unique() if label]) > 1:
            option = advice.constant_for(labels[0], name, f"VALUE {unit}".strip())
            yield f"  To give each {column.removeprefix('source_')} its own, repeat {option}."
    yield from _offers(table, (name, *(others or ())))


def _ranking(comparison: Comparison, predictions: Predictions) -> Iterator[str]:
    shown = [line for line in comparison.lines if line["n"]]
    if not shown:
        if not comparison.lacking:
            reason = _reason(comparison, predictions)
            yield f"No model could predict {_subject(comparison)}: {reason}."
        return
    among = ", among the models that are left" * bool(comparison.lacking)
    yield f"Lowest MAPE for {_subject(comparison)}{among}:"
    leaders = comparison.leaders
    for line in shown[:_MODELS_SHOWN]:
        mape, points = line["mape"], f"{counted(line['n'], 'point')}; {line['unranked']}"
        if line["rank"]:
            mape, points = line["mape_shared"], counted(int(line["n_shared"]), "point")
            points += f", of {line['n']:,} that it predicts" * (line["n"] > line["n_shared"])
        mark = " *" * (len(leaders) > 1 and line in leaders)
        yield f"  {line['model']:<32}{mape:6.1f} %  on {points}{mark}"
    if leaders[1:]:
        yield f"  * {len(leaders)} models lead, and these data cannot tell them apart."
    yield from (f"  {caveat}" for caveat in (caveats(comparison) if leaders else ()))
    files = [
        name for name in comparison.scores["subset"].unique() if name.startswith("source_file=")
    ]
    if files[1:]:
        yield f"By file, {shown[0]['model']} has:"
    for name in files[:_FILES_SHOWN] if files[1:] else ():
        own = comparison.subset(name)[shown[0]["model"]]
        score = f"{own['mape']:6.1f} %  on {counted(own['n'], 'point')}" if own["n"] else "no value"
        yield f"  {name.partition('=')[2]:<32}{score}"


def _reason(comparison: Comparison, predictions: Predictions) -> str:
    lines = predictions.of(comparison)
    own = lines["model"].isin(comparison.scores["model"]) & (lines["status"] == "unavailable")
    return str(lines.loc[own, "note"].mode().iloc[0])
