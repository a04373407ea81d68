"""Measured and predicted coefficients around a tube."""

from __future__ import annotations

import numpy as np

from boilbench.analysis.nominal import combined, nominal_runs, split_by
from boilbench.analysis.side_scores import segments
from boilbench.analysis.trends.chart import CURVE, Chart, axis
from boilbench.analysis.trends.runs import Source, described, fullest, panels
from boilbench.curation.fields import Field
from boilbench.models import get_model

_ANGLE = Field("angle", "Angle from the top", "Of a segment's centre.", unit="deg")
_AROUND = [*range(6), 0]  # the top closes the circle
_MOST_PANELS, _PER_PANEL = 6, 3


def circumference_chart(source: Source, name: str) -> Chart | None:
    """A panel for each of the longest runs, with its first, middle and last point by quality."""
    if not segments.has_segments(source.conditions):
        return None
    measured = np.column_stack([source[n] for n in segments.HTC_NAMES])
    bars = np.column_stack([source.uncertainty(n) for n in segments.HTC_NAMES])
    rows = np.flatnonzero((measured > 0).sum(axis=1) > 1)
    if not len(rows):
        return None
    predicted = np.full(measured.shape, np.nan)
    for lines in segments.score(source.table, source.conditions)[1:]:
        predicted[lines["row"] - 1, lines["segment"].astype(int) - 1] = lines["predicted"]
    title = "Coefficients around the circumference"
    chart = Chart(name, source.name, title, title, _ANGLE, axis("htc"))
    rows = rows[np.argsort(source["quality"][rows], kind="stable")]
    structure = source["window_diameter"][rows]
    codes = combined([nominal_runs(source.conditions, rows, "quality"), structure], len(rows))
    runs = split_by(codes, rows)
    shown = described(source, "quality", fullest(runs, _MOST_PANELS), ["window_diameter"])
    chart.shared, dealt = panels(shown, [name for run in shown for name in run.settings])
    angles, drawn = np.linspace(0, 360, len(_AROUND)), []
    for settings, series in dealt:
        for own, run in series:
            panel = chart.label({**settings, **(own if series[1:] else {})})
            picks = np.unique(np.linspace(0, len(run.rows) - 1, _PER_PANEL).round().astype(int))
            for row in run.rows[picks].tolist():
                quality = float(source["quality"][row])
                place = {"row": f"row {source.frame['source_row'].iloc[row]}"}
                label = chart.label(({"quality": quality} if quality == quality else {}) | place)
                points = angles, measured[row, _AROUND], angles * np.nan, bars[row, _AROUND]
                chart.add_points(panel, label, np.full(len(angles), row), *points)
                if np.isfinite(predicted[row]).any():
                    chart.add(
                        panel,
                        label,
                        CURVE,
                        angles,
                        predicted[row, _AROUND],
                        model=segments.MODEL_ID,
                    )
                    chart.models[segments.MODEL_ID] = get_model(segments.MODEL_ID).describe()
                drawn.append(row)
    chart.notes.append("The bottom is at 180°, and the top is drawn at both ends.")
    if len(drawn) < len(rows):
        chart.notes.append(f"These are {len(drawn)} of {len(rows):,} points.")
    if missing := int(np.isnan(predicted[drawn]).all(axis=1).sum()):
        chart.notes.append(f"There is no prediction by segment for {missing} of them.")
    return chart
