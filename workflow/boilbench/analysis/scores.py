"""How far predictions fall from measurements. Errors are (predicted - measured) / measured."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from boilbench.analysis.bootstrap import Bootstrap
from boilbench.analysis.chf_methods import METHOD
from boilbench.analysis.contests import Contest, Entry, Mask, contests
from boilbench.analysis.standings import STANDING_FIELDS, standings
from boilbench.curation.fields import UNCERTAINTY_SUFFIX, Field
from boilbench.curation.table import Table
from boilbench.models.arrays import Array
from boilbench.models.conditions import Conditions

ASSUMED_COVERAGE_FACTOR = 2.0
WITHIN = " & "  # joins a group that is scored apart to a subset of it


def count_field(name: str, title: str, description: str) -> Field:
    return Field(name, title, description, type="integer", minimum=0)


SCORE_FIELDS = [
    Field("table", "Table", type="string"),
    Field("subset", "Subset", "all, in_range or column=value.", type="string"),
    Field("model", "Model", type="string"),
    Field("quantity", "Quantity", type="string"),
    count_field("n", "Scored", "Points with both a measurement and a prediction."),
    count_field(
        "n_unavailable", "Unavailable", "Measured points for which the model gave no value."
    ),
    Field("mpe", "MPE", "Mean error.", unit="%"),
    Field("mape", "MAPE", "Mean absolute error.", unit="%", minimum=0),
    Field("sd", "SD", "Sample standard deviation of the error.", unit="%", minimum=0),
    Field("within_20", "Within 20 %", "Share of the n scored points.", unit="%"),
    Field("within_30", "Within 30 %", "Share of the n scored points.", unit="%"),
    count_field(
        "n_extrapolated", "Extrapolated", "Scored points outside the model's stated range."
    ),
    count_field(
        "n_zero", "Measured zero", "Points without a relative error: the measurement is zero."
    ),
    Field("evidence", "Evidence", "The table's evidence kind.", type="string"),
    Field("verification", "Verification", "The model's verification level.", type="string"),
    Field("mape_low", "MAPE, low", "Lower end of its 95 % bootstrap interval.", unit="%"),
    Field("mape_high", "MAPE, high", "Upper end of its 95 % bootstrap interval.", unit="%"),
    Field("resampled", "Resampled", "What the bootstrap drew: series or points.", type="string"),
    count_field("n_resampled", "Units resampled", "How many series or points it drew from."),
    count_field("n_log", "Positive ratios", "Scored points that have a ln(predicted/measured)."),
    Field("log_mean", "Mean of ln", "Mean of ln(predicted/measured).", unit="1"),
    Field("log_sd", "SD of ln", "Sample standard deviation of ln(predicted/measured).", unit="1"),
    Field("log_u", "Uncertainty", "RMS relative standard uncertainty, if stated.", unit="1"),
    Field("scatter", "Scatter", "log_sd net of log_u, in quadrature.", unit="1", minimum=0),
    Field("bias", "Bias factor", "exp(log_mean + (scatter² - log_u²) / 2).", unit="1"),
    count_field(
        "n_out_of_scope", "Out of scope", "Measured points that are not of saturated boiling."
    ),
    Field("rms", "RMS", "Root mean square of the error.", unit="%", minimum=0),
    Field("log_mae", "Mean |ln|", "Mean of |ln(predicted/measured)|.", unit="1", minimum=0),
    METHOD,
    Field("fitted_to_data", "Fitted", "How the model was built on these data.", type="string"),
    *STANDING_FIELDS,
]


def error_statistics(predicted: Array, measured: Array) -> dict[str, float]:
    """In percent. A statistic that too few points cannot give is left out."""
    error = 100 * (predicted - measured) / measured
    if not len(error):
        return {}
    statistics = {"mpe": error.mean(), "mape": np.abs(error).mean()}
    statistics["rms"] = np.hypot.reduce(error, initial=0) / len(error) ** 0.5  # cannot overflow
    for band in (20, 30):
        statistics[f"within_{band}"] = 100 * (np.abs(error) <= band + 1e-9).mean()
    return statistics | ({"sd": error.std(ddof=1)} if len(error) > 1 else {})


def mape_interval(predicted: Array, measured: Array, series: NDArray[np.intp]) -> dict[str, Any]:
    """The 95 % percentile bootstrap interval. `series` has a code a point, or -1 for none."""
    bootstrap = Bootstrap.over(series)
    if bootstrap.count < 2:
        return {"n_resampled": bootstrap.count}
    error = 100 * np.abs((predicted - measured) / measured)
    low, high = np.percentile(bootstrap.means(error), [2.5, 97.5])
    drawn = {"resampled": bootstrap.unit, "n_resampled": bootstrap.count}
    return {"mape_low": low, "mape_high": high} | drawn


def log_statistics(predicted: Array, measured: Array, uncertainty: Array) -> dict[str, float]:
    """Bias and scatter of a model, taking its errors and the measurement's as log-normal.

    `uncertainty` is the measurement's standard uncertainty; NaN, for not stated, counts as none.
    """
    ratio = predicted / measured
    positive = ratio > 0
    logs, relative = np.log(ratio[positive]), (uncertainty / measured)[positive]
    absolute = {"log_mae": np.abs(logs).mean()} if len(logs) else {}
    if len(logs) < 2:
        return {"n_log": len(logs)} | absolute
    experimental = np.mean(np.nan_to_num(relative) ** 2)
    own = max(logs.var(ddof=1) - experimental, 0)
    with np.errstate(over="ignore"):
        bias = np.exp(logs.mean() + (own - experimental) / 2)
    return absolute | {
        "n_log": len(logs),
        "log_mean": logs.mean(),
        "log_sd": logs.std(ddof=1),
        "log_u": np.nan if np.isnan(relative).all() else experimental**0.5,
        "scatter": own**0.5,
        "bias": bias if np.isfinite(bias) else np.nan,
    }


def score(table: Table, conditions: Conditions, predictions: pd.DataFrame) -> list[dict[str, Any]]:
    """A line per model and subset, for every model whose quantity the table holds."""
    held = (c for c in contests(conditions, predictions) if c.quantity in table.completed)
    return [line for contest in held for line in _score_contest(table, contest)]


def _score_contest(table: Table, contest: Contest) -> Iterator[dict[str, Any]]:
    spec, everything = table.spec, np.ones(len(table.frame), bool)
    subsets = list(_subsets(table, spec.subsets))
    groups = dict(_subsets(table, [spec.score_apart] if spec.score_apart else []))
    # Points generated on a curve are as many and as smooth as we chose, so they are no sample.
    series = None if spec.evidence == "fitted" else _series_codes(table)
    uncertainty = _standard_uncertainty(table, contest.quantity)
    ranked = groups or {"all": everything}
    places = {name: standings(contest, rows, series) for name, rows in ranked.items()}
    for entry in contest.entries:
        model, masks = entry.model, list(subsets)
        if model.validity or entry.extrapolated.any():
            masks.insert(0, ("in_range", ~np.isnan(entry.predicted) & ~entry.extrapolated))
        within = [
            (f"{group}{WITHIN}{name}" if name else group, rows & mask)
            for group, rows in groups.items()
            for name, mask in (("", everything), *masks)
        ]
        for name, mask in dict([("all", everything), *masks, *within]).items():
            mask = mask & ~np.isnan(contest.measured)
            if mask.any() or name.split(WITHIN)[-1] in ("all", "in_range"):
                yield {
                    "table": spec.name,
                    "subset": name,
                    "model": model.id,
                    "quantity": model.quantity,
                    "evidence": spec.evidence,
                    "verification": model.verification,
                    "method": contest.method,
                    "fitted_to_data": spec.fitted_models.get(model.id, ""),
                    **_statistics(contest, entry, mask, series, uncertainty),
                    **places.get(name, {}).get(model.id, {}),
                }


def _statistics(
    contest: Contest, entry: Entry, rows: Mask, series: NDArray[np.intp] | None, uncertainty: Array
) -> dict[str, Any]:
    chosen, has_value = rows & ~contest.out_of_scope, ~np.isnan(entry.predicted)
    scored = rows & contest.scored(entry)
    pair = entry.predicted[scored], contest.measured[scored]
    return {
        "n": scored.sum(),
        "n_unavailable": (chosen & ~has_value).sum(),
        "n_extrapolated": (scored & entry.extrapolated).sum(),
        "n_zero": (chosen & has_value & (contest.measured == 0)).sum(),
        "n_out_of_scope": (rows & contest.out_of_scope).sum(),
        **error_statistics(*pair),
        **({"n_resampled": 0} if series is None else mape_interval(*pair, series[scored])),
        **log_statistics(*pair, uncertainty[scored]),
    }


def _series_codes(table: Table) -> NDArray[np.intp]:
    if "series" not in table.fields:
        return np.full(len(table.frame), -1)
    labels = table.frame["series"]
    return pd.factorize(labels.where(labels != ""))[0]


def _standard_uncertainty(table: Table, quantity: str) -> Array:
    name = quantity + UNCERTAINTY_SUFFIX
    if name not in table.completed:
        return np.full(len(table.frame), np.nan)
    factor = table.coverage_factor(name) or ASSUMED_COVERAGE_FACTOR
    return table.completed[name].to_numpy() / factor


def _subsets(table: Table, columns: list[str]) -> Iterator[tuple[str, NDArray[np.bool_]]]:
    for column in columns:
        for value in table.frame[column].dropna().unique():
            yield subset_name(column, value), (table.frame[column] == value).to_numpy()


def subset_name(column: str, value: float | str) -> str:
    return f"{column}={value if isinstance(value, str) else format(value, 'g')}"
