"""A table of numbers in a PDF's text, read at each build so that nobody transcribes it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from boilbench.curation.manifest import Part, TableSpec
from boilbench.curation.reading.advice import Advice
from boilbench.curation.reading.grid import Grid
from boilbench.curation.reading.part import read_part
from boilbench.curation.reading.part_readers import PART_READERS
from boilbench.curation.table import Table
from boilbench.digitising import limits
from boilbench.errors import DataError, Problem

_HEADER = ["row", "column", "value [1]", "in_brackets [1]"]
_NUMBER = r"-?(?:\d*\.)?\d+"  # one way to match, or a line of many numbers backtracks for long
_CELL = re.compile(rf"\s+({_NUMBER})(?:\s*\(({_NUMBER})\))?")
_CELLS = re.compile(rf"(?:{_CELL.pattern})+\s*")


def read_text_table(
    table: TableSpec, part: Part, path: Path, name: str, advice: Advice
) -> Iterator[tuple[Table, list[Problem]]]:
    """A row for each printed cell, with the digits that it has on the page."""
    from boilbench.digitising.pdf import open_pdf

    assert part.text_table
    spec, rows = part.text_table, [_HEADER]
    sheet, remedy = f"page {spec.page}", "Correct the manifest's `text_table`."
    limits.check_size(path, name)
    with open_pdf(path, name) as pdf:
        if spec.page > len(pdf):
            raise DataError(Problem(f"there is no {sheet}", remedy, name))
        lines = [line.strip().replace("\N{MINUS SIGN}", "-") for line in pdf.lines(spec.page)]
    for label in spec.rows:
        rests = (line.removeprefix(label) for line in lines if line.startswith(label))
        found = [_CELL.findall(rest) for rest in rests if _CELLS.fullmatch(rest)]
        if [len(cells) for cells in found] != [len(spec.columns)]:
            message = f"not exactly one line is {label!r} and then {len(spec.columns)} numbers"
            raise DataError(Problem(message, remedy, name, sheet))
        rows += [
            [label, column, *cell] for column, cell in zip(spec.columns, found[0], strict=True)
        ]
    own = Part(file=part.file, columns=part.columns, constants=part.constants)
    yield read_part(table, own, Grid(name, sheet, rows), advice)


PART_READERS["text_table"] = read_text_table
