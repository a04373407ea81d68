"""Which model does best on a set of points, and which ones cannot be ranked there."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pandas as pd

from boilbench.analysis.chf_methods import DIRECT_SUBSET
from boilbench.analysis.scores import SCORE_FIELDS, WITHIN
from boilbench.analysis.standings import obstacle
from boilbench.curation.citation.models import described_in
from boilbench.curation.package import Package
from boilbench.reporting.columns import title_of
from boilbench.reporting.model_names import names_of
from boilbench.reporting.text import counted, joined

COVERING = 0.8  # of the points
_ALL_SHOWN, _BEST_FEW = 9, 6
CHANNELS = {
    "tube": "tubes",
    "finned_tube": "finned tubes",
    "insert": "tubes with inserts",
    "coated_tube": "coated tubes",
    "pool": "pool boiling",
    "bundle": "tube bundles",
}
Score = dict[str, Any]


@dataclass(frozen=True)
class Comparison:
    """The models that predict one quantity for one channel of one table, and their scores."""

    scores: pd.DataFrame
    table: str
    quantity: str
    channel: str
    evidence: str
    models: Mapping[str, Any]  # as the package describes them
    names: Mapping[str, str]
    method: str = ""  # of CHF in tubes
    lacking: dict[str, Any] | None = None  # an entry of the package's `lacking_inputs`
    group: str = ""  # `column=value`, in a table whose groups are scored apart

    @property
    def label(self) -> str:
        """What sets it apart from other comparisons of its quantity."""
        return ", ".join(filter(None, [self.group.partition("=")[2], self.method]))

    @property
    def title(self) -> str:
        return subject(self.quantity, self.channel) + (f" ({self.label})" if self.label else "")

    @property
    def shortage(self) -> str:
        """The sentence on an input that most models lack, if there is one."""
        if not (gap := self.lacking):
            return ""
        models = f"{gap['models']} of the {gap['of_models']} models need"
        if gap["models"] == gap["of_models"]:
            few = {1: "The model needs", 2: "Both models need"}
            models = few.get(gap["models"], f"All {gap['models']} models need")
        where = f" at {gap['points']:,} of {counted(gap['of_points'], 'point')}"
        verb = "are" if gap["inputs"][1:] else "is"
        text = f"{models} {joined(gap['inputs'])}, which {verb} not given"
        return f"{text}{where * (gap['points'] < gap['of_points'])}."

    @cached_property
    def lines(self) -> list[Score]:
        """Scores over all points, each with its `rank`: from 1, or 0 with the reason `unranked`."""
        overall = self.scores[self.scores["subset"] == "all"]
        if "rank" not in overall:
            overall = _ranked_on_own_points(overall)
        overall = overall.sort_values(["rank", "mape", "model"])
        return list(overall.assign(rank=overall["rank"].fillna(0).astype(int)).to_dict("records"))

    @property
    def leaders(self) -> list[Score]:
        """The first model, and those that cannot be told apart from it."""
        return self.ranked[:1] + [line for line in self.ranked[1:] if line["leading"] == "yes"]

    def name(self, line: Score) -> str:
        return self.names[line["model"]]

    def covers(self, line: Score) -> bool:
        """Whether the model states a range, and nearly all of the points are in it."""
        is_inside = line["n"] - line["n_extrapolated"] >= COVERING * self.size
        return bool(self.models[line["model"]]["validity"] and is_inside)

    @property
    def covering(self) -> list[Score]:
        return [line for line in self.ranked if self.covers(line)]

    @property
    def foremost(self) -> list[Score]:
        """Of many models: those that cover the data, and then the best of the rest."""
        if len(self.lines) <= _ALL_SHOWN:
            return self.lines
        covering = self.covering
        best = (self.ranked or self.lines)[: max(len(self.leaders), 3, _BEST_FEW - len(covering))]
        return covering + [line for line in best if line not in covering]

    @property
    def plotted(self) -> list[Score]:
        """Of many models: the best few, with at least three that cover the data if there are."""
        scored = [line for line in self.lines if line["n"]]
        if len(self.lines) <= _ALL_SHOWN:
            return scored
        covering = self.covering[: _BEST_FEW // 2]
        chosen = [*covering, *(line for line in scored if line not in covering)][:_BEST_FEW]
        return [line for line in scored if line in chosen]

    @property
    def ranked(self) -> list[Score]:
        return [line for line in self.lines if line["rank"]]

    @property
    def size(self) -> int:
        """The points that hold the quantity."""
        return max(line["n"] + line["n_unavailable"] + line["n_zero"] for line in self.lines)

    def subset(self, name: str) -> dict[str, Score]:
        lines = self.scores[self.scores["subset"] == name].to_dict("records")
        return {line["model"]: line for line in lines}


def subject(quantity: str, channel: str) -> str:
    return f"{title_of(quantity)}, {CHANNELS.get(channel, channel)}"


def _ranked_on_own_points(overall: pd.DataFrame) -> pd.DataFrame:
    """For a package whose scores have no ranks, and so no shared points or paired intervals."""
    overall = overall.sort_values(["mape", "model"])
    most = overall.loc[overall["verification"] != "not_reproduced", "n"].max()
    pairs = zip(overall["n"], overall["verification"], strict=True)
    unranked = pd.Series([obstacle(*pair, most) for pair in pairs], overall.index)
    blank = {f.name: "" if f.type == "string" else math.nan for f in SCORE_FIELDS}
    overall = overall.assign(**{name: v for name, v in blank.items() if name not in overall})
    ranks = (unranked == "").cumsum().where(unranked == "")
    return overall.assign(
        rank=ranks, unranked=unranked, mape_shared=overall["mape"], n_shared=overall["n"]
    )


def comparisons(package: Package) -> list[Comparison]:
    if "scores" not in package.resources:
        return []
    scores, models = package.read("scores"), described_in(package.descriptor)
    scores["channel"] = [models[id]["channel"] for id in scores["model"]]
    scores["method"], names = scores.get("method", ""), names_of(models)
    # The second method's lines have their subsets within its own.
    within = scores["subset"].str.removeprefix(DIRECT_SUBSET + WITHIN)
    scores["subset"] = within.replace(DIRECT_SUBSET, "all")
    keys = ["table", "quantity", "channel", "evidence", "method"]
    found: list[Comparison] = []
    for (table, quantity, channel, evidence, method), own in scores.groupby(keys, sort=False):
        details = package.resources["predictions"]["boilbench"]["tables"][table]
        gaps = {(g["quantity"], g["channel"]): g for g in details.get("lacking_inputs", [])}
        gap = gaps.get((quantity, channel))
        whole = Comparison(own, table, quantity, channel, evidence, models, names, method, gap)
        column = details.get("scored_apart_by")
        found += _apart(whole, column) if column else [whole]
    found.sort(key=lambda comparison: (not comparison.ranked, comparison.quantity != "htc"))
    return [comparison for comparison in found if comparison.size]


def _apart(whole: Comparison, column: str) -> Iterator[Comparison]:
    """A comparison for each group, in which the group's subsets stand for the table's."""
    subsets = whole.scores["subset"]
    names = [name for name in subsets.unique() if name.startswith(f"{column}=")]
    for group in (n for n in names if not any(n.startswith(other + WITHIN) for other in names)):
        own = whole.scores[(subsets == group) | subsets.str.startswith(group + WITHIN)]
        renamed = own["subset"].str[len(group + WITHIN) :].replace("", "all")
        if (renamed == "all").any():
            yield replace(whole, scores=own.assign(subset=renamed), group=group)
