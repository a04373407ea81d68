"""A fitted correlation: its error on points that it has not seen, its constants and its file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from boilbench.analysis.fitting.solver import LOSSES
from boilbench.curation.package import Package
from boilbench.reporting.columns import Points
from boilbench.reporting.document import (
    Block,
    Bullets,
    Highlights,
    Link,
    Listing,
    Paragraph,
    Styled,
    Text,
    Verbatim,
    listing,
    section,
)
from boilbench.reporting.fit_summary import FitResult, fits_of, interval_of, mape_text
from boilbench.reporting.model_names import model_names
from boilbench.reporting.plots import Layer, Panel, Plot, point_style
from boilbench.reporting.scales import axis_over
from boilbench.reporting.sections.agreement import parity_axes
from boilbench.reporting.sections.coverage import error_bar_note
from boilbench.reporting.sections.scores import interval_text
from boilbench.reporting.text import counted, fixed, number, score_text

_MODELS_SHOWN = 8
_REACH = 3  # how far beyond the data's range, as a factor, the axes follow the predictions


def with_fit_conclusions(package: Package, others: Iterable[Block]) -> list[Block]:
    """A user's own fit is what the report is about; a catalogued dataset's comes last."""
    own = list(_conclusions(package))
    return [*others, *own] if package.details["curators"] else [*own, *others]


def _conclusions(package: Package) -> Iterator[Block]:
    for fit in fits_of(package):
        warnings = len(fit.details["warnings"])
        caution = f" Read its {counted(warnings, 'warning')} before using it." * bool(warnings)
        title = Link(fit.resource["title"], f"#{fit.resource['name']}")
        form = Styled(fit.details["form"], "code")
        yield Paragraph([title, ": ", form, f". {fit.verdict()}{caution}"])


def fits(package: Package, points: Mapping[str, Points]) -> Iterator[Block]:
    for fit in fits_of(package):
        blocks = _fit(fit, points[fit.details["table"]])
        yield from section(fit.resource["title"], fit.resource["name"], blocks, level=2)


def _fit(fit: FitResult, points: Points) -> Iterator[Block]:
    details, names = fit.details, model_names(fit.package)
    if fit.resource["description"]:
        yield Paragraph(fit.resource["description"])
    yield Verbatim(details["form"])
    figures = [(fit.held_out, f"MAPE on held-out {fit.unit}")]
    figures += [(line, fit.introduce(line)) for line in fit.rivals[:1]]
    figures += [(fit.in_sample, "MAPE in sample")]
    yield Highlights([(mape_text(s), text) for s, text in figures if s["n"]])
    where = f", where {details['where']}" if details["where"] else ""
    method = (
        f"The constants minimise the squares of {LOSSES[details['loss']]} over "
        f"{counted(fit.size, f'{points.evidence} point')}{where}, in SI units. {fit.folding()}"
    )
    yield Paragraph(method)
    remarks: list[Text] = [[Styled("Warning. ", "bad"), text] for text in details["warnings"]]
    if remarks := [*remarks, *fit.left_out()]:
        yield Bullets(remarks)
    yield _constants(fit)
    yield _scores(fit, names)
    yield _parity(fit, points)
    file = details["model_file"]
    limits = (f"{n} {number(a)} to {number(b)}" for n, (a, b) in details["validity"].items())
    yield Paragraph(
        f"The package holds the correlation as {file}, for the setting model_files. Its validity "
        f"is the fitted range, in SI: {'; '.join(limits) or 'unbounded'}."
    )


def _constants(fit: FitResult) -> Listing:
    unit, count = fit.details["independent"]
    basis = f"take the {count:,} points as independent"
    if unit != "points":
        basis = f"allow for errors that are shared within each of the {count:,} {unit}"
    return listing(
        f"{fit.resource['title']}: constants.",
        ["Constant", "Value", "95 % interval"],
        ([c["name"], number(c["value"], 6), interval_of(c)] for c in fit.constants),
        [1, 2],
        f"The intervals {basis}. Constants are correlated, so keep their digits when you use them.",
    )


def _scores(fit: FitResult, names: Mapping[str, str]) -> Listing:
    def row(label: Text, line: dict[str, Any]) -> list[Text]:
        is_partial = line["basis"] == "published" and 0 < line["n"] < fit.held_out["n"]
        return [
            label,
            score_text(line["mape"]),
            interval_text(line),
            *(score_text(line[key]) for key in ("mpe", "within_30")),
            fixed(line["log_mae"], 3),
            f"{line['n']:,}",
            f"{line['n_unavailable']:,}",
            score_text(line["fit_mape"]) if is_partial else "",
        ]

    rows = [
        row(Styled(f"This fit, on held-out {fit.unit}", "strong"), fit.held_out),
        row("This fit, in sample", fit.in_sample),
    ]
    shown = [line for line in fit.published if line["n"]]
    shown = [s for i, s in enumerate(shown) if i < _MODELS_SHOWN or s in fit.rivals[:1]]
    for line in shown:
        doubt = ", not reproduced" * (line["verification"] == "not_reproduced")
        rows.append(row(names[line["model"]] + doubt, line))
    header = ["Model", "MAPE [%]", "95 % interval", "MPE [%]", "Within ±30\xa0%", "Mean |ln|"]
    header += ["Scored", "Failed", "The fit's MAPE on those scored [%]"]
    caption = f"{fit.resource['title']}: the fit and the published models on the same points."
    note = (
        "Mean |ln| is that of ln(predicted / given). Unlike MAPE, it does not favour a model that "
        "predicts too little, which matters where the scatter is wide."
    )
    if rest := len(fit.published) - len(shown):
        note += f" {fit.resource['path']} has {counted(rest, 'further model')}."
    return listing(caption, header, rows, range(1, 9), note)


def _parity(fit: FitResult, points: Points) -> Plot:
    column, frame = points.columns[fit.details["quantity"]], fit.package.read(fit.details["points"])
    rows, given = frame["row"].to_numpy(np.intp) - 1, column.shown(frame["measured"])
    kinds = {f"On held-out {fit.unit}": fit.held_out, "In sample": fit.in_sample}
    predicted = {title: column.shown(frame[line["basis"]]) for title, line in kinds.items()}
    low, high = given.min(), given.max()
    reach = (_REACH - 1) * max(abs(low), abs(high))
    ends = np.clip([*predicted.values()], low / _REACH if low > 0 else low - reach, high + reach)
    axis = axis_over("", np.append(ends, given), "log" if high > 4 * low > 0 else "linear")
    x, y = parity_axes(axis, column, points.evidence)
    groups, bars = points.groups(rows), points.uncertainty(column.name)
    panels = []
    for title, line in kinds.items():
        layers = []
        for code, label in enumerate(groups.categories):
            own = (groups.codes[rows] == code) & np.isfinite(predicted[title])
            pair, error = (
                (given[own], predicted[title][own]),
                bars if bars is None else bars[rows[own]],
            )
            layers.append(Layer(label, point_style(code), *pair, rows[own], error))
        note = f"MAPE {mape_text(line)}\nn = {line['n']:,}"
        panels.append(Panel(title, x, y, layers, "equal_banded", note))
    return Plot(
        caption=f"{fit.resource['title']}: predicted against {points.evidence} values.",
        alt=f"Parity plots of the fit, on held-out {fit.unit} and in sample.",
        panels=panels,
        legend={name: point_style(i) for i, name in enumerate(groups.categories) if name},
        about=points.about,
        keys=points.keys,
        columns=2,
        error_bars="" if bars is None else error_bar_note(points, column.name),
    )
