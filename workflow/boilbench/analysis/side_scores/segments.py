"""The measured coefficients of the six segments of a tube with an insert, against Haertlé's."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from boilbench.analysis.side_scores import common
from boilbench.curation.fields import Field, dictionary
from boilbench.curation.table import Table
from boilbench.models import get_model
from boilbench.models.arrays import Array
from boilbench.models.conditions import Conditions
from boilbench.models.evaluation import STATUSES, evaluate
from boilbench.models.insert.heat_transfer import haertle_2022
from boilbench.models.insert.segments import SEGMENT_ANGLES, haertle_2022_segments

MODEL_ID, ALL, BAND = "haertle_2022", "all", 30
_NUMBERS = range(1, len(SEGMENT_ANGLES) + 1)
HTC_NAMES = [f"htc_segment_{number}" for number in _NUMBERS]
_SEGMENT = Field("segment", "Segment", "1 is the top, and 4 the bottom.", type="string")
_HTC = dictionary()["htc"]
_SCORES = [
    common.MODEL,
    _SEGMENT,
    common.SCORED,
    *common.error_fields(BAND),
    common.UNAVAILABLE,
    common.EXTRAPOLATED,
]
_PREDICTIONS = [
    common.ROW,
    _SEGMENT,
    replace(_HTC, name="measured", title="Measured", description="The segment's coefficient."),
    replace(_HTC, name="predicted", title="Predicted", description="", maximum=None),
    Field("status", "Status", type="string", choices=STATUSES),
    common.NOTE,
]
RESOURCES = (
    ("segment-scores", "Scores by segment", _SCORES),
    ("segment-predictions", "Predictions by segment", _PREDICTIONS),
)


def has_segments(conditions: Conditions) -> bool:
    return any(map(conditions.has, HTC_NAMES))


def score(table: Table, conditions: Conditions) -> list[pd.DataFrame]:
    if not has_segments(conditions):
        return []
    measured, model = _by_segment(conditions, "htc"), get_model(MODEL_ID)
    rows, columns = np.nonzero((measured > 0) & (conditions["channel"] == model.channel)[:, None])
    # A user's model of that id has no segments.
    if not len(rows) or model.function is not haertle_2022 or not common.is_wanted(table, MODEL_ID):
        return []
    mean = evaluate(model, conditions)
    lines = pd.DataFrame(
        {
            "row": rows + 1,
            "segment": (columns + 1).astype(str),
            "measured": measured[rows, columns],
            "predicted": np.where(
                np.isnan(mean.value[rows]), np.nan, _predicted(conditions)[rows, columns]
            ),
            "status": np.array(STATUSES)[mean.status[rows]],
            "note": np.array(mean.notes, object)[mean.note[rows]],
        }
    )
    scores = [
        {
            "model": MODEL_ID,
            "segment": segment,
            **common.errors(own["predicted"].to_numpy(), own["measured"].to_numpy(), BAND),
            "n_unavailable": int((own["status"] == "unavailable").sum()),
            "n_extrapolated": int((own["status"] == "extrapolated").sum()),
        }
        for segment, own in (*lines.groupby("segment"), (ALL, lines))
    ]
    return [pd.DataFrame(scores), lines]


def _by_segment(conditions: Conditions, quantity: str) -> Array:
    return np.column_stack([conditions[f"{quantity}_segment_{number}"] for number in _NUMBERS])


def _predicted(conditions: Conditions) -> Array:
    arguments = conditions.arguments_for(haertle_2022_segments)
    arguments["segment_heat_flux"] = _by_segment(conditions, "heat_flux")
    return haertle_2022_segments(**arguments).htc
