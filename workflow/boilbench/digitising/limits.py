"""Sizes beyond which a file is refused. docs/digitising.md states them."""

from __future__ import annotations

from pathlib import Path

from boilbench.errors import DataError, Problem

FILE_BYTES = 200_000_000
STREAM_BYTES = 50_000_000  # the drawing instructions of one page or form, unpacked
PAGES = 500  # searched in one run
OBJECTS = 100_000  # paths, texts and images on one page
SEGMENTS = 1_000_000  # path points and characters on one page
PROJECT_BYTES = 50_000_000  # the JSON, or the image, of a WebPlotDigitizer project
PROJECT_MEMBERS = 1_000

FEWER_PAGES = "Save the pages that you need as a file of their own."


def check_limit(count: int, limit: int, what: str, file: str, remedy: str) -> None:
    if count > limit:
        raise DataError(Problem(f"too large: more than {limit:,} {what}", remedy, file))


def check_size(path: Path, name: str) -> None:
    check_limit(path.stat().st_size, FILE_BYTES, "bytes", name, FEWER_PAGES)
