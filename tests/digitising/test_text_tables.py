"""A table in the text of a synthetic PDF."""

import pytest
import typst

from boilbench.digitising import limits
from boilbench.errors import DataError
from support import build, write_dataset

PAGE = b"Shah was tried. \\\nShah -0.30 (.06) 0.125 \\\nChen 1 2 3"


def read(tmp_path, **changes):
    text_table = {"rows": ["Shah"], "columns": ["low", "high"]} | changes
    table = {"name": "errors", "evidence": "printed", "file": "a.pdf", "text_table": text_table}
    dataset = write_dataset(tmp_path, points=None, table=table)
    (dataset.folder / "a.pdf").write_bytes(typst.compile(PAGE))
    return build(dataset).read_text("errors")


def test_each_cell_keeps_its_digits(tmp_path):
    cells = read(tmp_path)[["column", "value", "in_brackets"]].to_numpy().tolist()
    assert cells == [["low", "-0.30", ".06"], ["high", "0.125", ""]]


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"rows": ["Chen"]}, "'Chen' and then 2 numbers"), ({"page": 2}, "no page 2")],
)
def test_a_line_that_does_not_fit_is_refused(tmp_path, changes, message):
    with pytest.raises(DataError, match=message):
        read(tmp_path, **changes)


def test_the_limit_on_file_size_holds(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 3)
    with pytest.raises(DataError, match="too large: more than 3 bytes"):
        read(tmp_path)
