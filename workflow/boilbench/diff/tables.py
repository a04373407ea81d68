"""Rows that were added, removed or changed in one table."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from boilbench.curation.keys import RESULT_KEYS
from boilbench.curation.package import Package
from boilbench.diff import markdown
from boilbench.diff.noise import REPORTED_TOLERANCE, close, same_sentence
from boilbench.errors import DataError, Problem

REPORTED_ROLES = ("points", "table")
_ROW_NUMBERS = ["row", "source_row", "point_source_row", "line"]

Rows = NDArray[np.intp]


def table_changes(old: Package, new: Package, name: str, tolerance: float) -> Iterator[str]:
    old_file, new_file = _file(old, name), _file(new, name)
    if not old_file or not new_file:
        if old_file != new_file:
            yield "Table added." if new_file else "Table removed."
        return
    if old_file.read_bytes() == new_file.read_bytes():
        return
    before, after = _read(old_file), _read(new_file)
    role = new.resources[name]["boilbench"]["role"]
    types = {field["name"]: field["type"] for field in new.resources[name]["schema"]["fields"]}
    columns = [column for column in after if column in before]
    yield from _column_changes(list(before), list(after))
    if not columns:
        return

    keys = [key for key in RESULT_KEYS.get(role, []) if key in columns]
    old_rows, new_rows = _match(before[columns], after[columns], keys)
    if len(before) != len(after):  # rows that have only moved are not worth listing
        columns = [column for column in columns if column not in _ROW_NUMBERS] or columns
    matched = before.iloc[old_rows], after.iloc[new_rows]
    differs = np.column_stack(
        [_differs(matched[0][c], matched[1][c], types.get(c), role, tolerance) for c in columns]
    )
    added, removed = after.drop(index=new_rows), before.drop(index=old_rows)
    changed = int(differs.any(axis=1).sum())
    if changed or len(added) or len(removed):
        yield f"Rows: {len(added):,} added, {len(removed):,} removed, {changed:,} changed."
    elif (old_rows != new_rows).any():
        yield "The rows are in another order."
    if changed:
        cells = (
            [_label(matched[1], row, keys), columns[c], *(f[columns[c]].iloc[row] for f in matched)]
            for row, c in np.argwhere(differs)
        )
        yield markdown.table(
            [", ".join(keys) or "row", "column", "old", "new"], cells, differs.sum()
        )
    for verb, rows in (("added", added), ("removed", removed)):
        if len(rows):
            lines = ([f"row {index + 1}", *cells] for index, *cells in rows.itertuples())
            yield markdown.table([verb, *rows], lines, len(rows))


def _file(package: Package, name: str) -> Path | None:
    resource = package.resources.get(name)
    path = package.folder / resource["path"] if resource else None
    return path if path and path.is_file() else None


def _read(path: Path) -> pd.DataFrame:
    """By the file's own header, not the schema: the file may have been edited by hand."""
    try:
        frame = pd.read_csv(path, dtype=str, keep_default_na=False)
    except ValueError as error:
        message = f"not a readable table: {str(error).strip()}"
        raise DataError(Problem(message, "Build it again.", str(path))) from None
    return frame.reset_index(drop=True)


def _column_changes(before: list[str], after: list[str]) -> Iterator[str]:
    for verb, own, other in (("added", after, before), ("removed", before, after)):
        if names := [markdown.escaped(name) for name in own if name not in other]:
            yield f"Columns {verb}: {', '.join(names)}."
    if before != after and sorted(before) == sorted(after):
        yield "The columns are in another order."


def _match(before: pd.DataFrame, after: pd.DataFrame, keys: list[str]) -> tuple[Rows, Rows]:
    """The positions of the rows that correspond."""
    if keys:
        return _join(before[keys], after[keys])
    content = [column for column in after if column not in _ROW_NUMBERS]
    if len(before) == len(after) or not content:
        rows = np.arange(min(len(before), len(after)))
        return rows, rows
    return _join(before[content], after[content])


def _join(before: pd.DataFrame, after: pd.DataFrame) -> tuple[Rows, Rows]:
    """Equal rows; those that repeat are paired in their order."""
    sides = []
    for frame in (before, after):
        hashes = pd.util.hash_pandas_object(frame, index=False)
        sides.append(pd.MultiIndex.from_arrays([hashes, hashes.groupby(hashes).cumcount()]))
    old_rows = sides[0].get_indexer(sides[1])
    return old_rows[old_rows >= 0], np.flatnonzero(old_rows >= 0)


def _differs(
    old: pd.Series, new: pd.Series, kind: str | None, role: str, tolerance: float
) -> NDArray[np.bool_]:
    computed = role not in REPORTED_ROLES
    differs = old.to_numpy() != new.to_numpy()
    old, new = old[differs], new[differs]
    if kind == "number":
        before, after = (pd.to_numeric(c, errors="coerce").to_numpy(float) for c in (old, new))
        allowed = tolerance if computed else min(tolerance, REPORTED_TOLERANCE)
        differs[differs.copy()] = ~close(before, after, allowed, computed)
    elif kind == "string" and computed:
        pairs = zip(old, new, strict=True)
        differs[differs.copy()] = [not same_sentence(a, b, tolerance) for a, b in pairs]
    return differs


def _label(frame: pd.DataFrame, position: int, keys: list[str]) -> str:
    return ", ".join(frame[keys].iloc[position]) or str(frame.index[position] + 1)
