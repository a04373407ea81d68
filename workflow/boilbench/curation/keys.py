"""Primary and foreign keys of a package's tables.

A key is declared only once the table's own rows bear it out, so a package never fails on one.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import takewhile

import numpy as np
import pandas as pd

from boilbench.curation.csv_files import DERIVED_DIGITS
from boilbench.curation.fields import Field
from boilbench.curation.table import SOURCE_COLUMNS

SOURCE_ITEM = Field(
    "source_item",
    "Item in the source row",
    "Counts, from 1, the rows that the other columns of the key do not tell apart.",
    type="integer",
    required=True,
)
LINE = Field(
    "line", "Line", "Counts the rows, from 1: no other column identifies them.", type="integer"
)
_PLACES = ("source_file", "source_sheet", SOURCE_COLUMNS.name)
RESULT_KEYS = {
    "predictions": ["table", "row", "model"],
    "scores": ["table", "subset", "model", "quantity"],
    "findings": ["check", "locator"],
}
_KEYS = {"derived": ["row"], **RESULT_KEYS, "models": ["model"]}
_MAX_COORDINATES = 2


def source_key(frame: pd.DataFrame) -> pd.DataFrame:
    """The columns that tell a reported table's rows apart, by their place in the source.

    A key holds no empty cell, so a sheet or block that only some rows have stays out of it. Where
    the rest repeats, as for points generated from one row, a last, new column counts the repeats.
    """
    places = [n for n in _PLACES if n in frame and _is_filled(frame[n]) and frame[n].nunique() > 1]
    key = frame[[*places, "source_row"]]
    if is_unique(key):
        return key
    name, written = unused_name(SOURCE_ITEM.name, frame), _as_read(key)
    return key.assign(**{name: written.groupby(list(written), sort=False).cumcount() + 1})


def computed_key(role: str, frame: pd.DataFrame, fields: Sequence[Field]) -> list[str]:
    """Empty if the table has no natural key."""
    for names in _candidates(role, fields):
        if not all(name in frame and _is_filled(frame[name]) for name in names):
            continue
        if is_unique(frame[names]):
            return names
    return []


def _candidates(role: str, fields: Sequence[Field]) -> Iterator[list[str]]:
    if role in _KEYS:
        yield _KEYS[role]
        further = (f.name for f in fields if f.type == "string" and f.name not in _KEYS[role])
        yield from ([*_KEYS[role], name] for name in further)
        return
    # A study starts with its labels, and goes on with the coordinates of a point on its curves.
    labels = len(list(takewhile(lambda field: field.type == "string", fields)))
    for count in range(max(labels, 1), min(labels + _MAX_COORDINATES, len(fields)) + 1):
        yield [field.name for field in fields[:count]]


def is_unique(frame: pd.DataFrame) -> bool:
    return _rises_throughout(frame) or not _as_read(frame).duplicated().any()


def _rises_throughout(frame: pd.DataFrame) -> bool:
    """Predictions come sorted. For millions of rows this takes far less memory than hashing."""
    rises = np.zeros(max(len(frame) - 1, 0), bool)
    for _, column in reversed(list(frame.items())):
        values = (column.cat.codes if column.dtype == "category" else column).to_numpy()
        if values.dtype.kind != "i":
            return False
        rises = (values[1:] > values[:-1]) | (rises & (values[1:] == values[:-1]))
    return bool(rises.all())


def unused_name(name: str, taken: Container[str]) -> str:
    while name in taken:
        name += "_"
    return name


def foreign_key(fields: Iterable[str], resource: str, targets: Iterable[str]) -> dict[str, object]:
    return {"fields": list(fields), "reference": {"resource": resource, "fields": list(targets)}}


def _is_filled(column: pd.Series) -> bool:
    if pd.api.types.is_numeric_dtype(column):
        return not column.hasnans
    return all(isinstance(value, str) and value.strip() for value in column.unique())


def _as_read(frame: pd.DataFrame) -> pd.DataFrame:
    """Numbers that differ only beyond the digits written are the same key in the file."""
    rounded = {
        name: column.map(lambda value: float(f"{value:.{DERIVED_DIGITS}g}"))
        for name, column in frame.items()
        if pd.api.types.is_float_dtype(column)
    }
    return frame.assign(**rounded)
