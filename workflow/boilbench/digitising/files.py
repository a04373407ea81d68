"""A file's figures, whichever kind of file it is."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

from boilbench.digitising import limits
from boilbench.digitising.options import SIDES, Options, Ticks
from boilbench.digitising.results import Digitised
from boilbench.errors import DataError, Problem, UsageError

_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"BM", b"RIFF")


def digitise(
    file: str | Path,
    pages: Iterable[int] = (),
    *,
    figure: int | None = None,
    x_ticks: str | None = None,
    y_ticks: str | None = None,
    axis: Iterable[str] = (),
    lines: bool = False,
    pictures: bool = False,
    on_page: Callable[[int, int, int], None] | None = None,
) -> Digitised:
    """Read the figures of a vector PDF, or of a WebPlotDigitizer project.

    The arguments are the options of `boilbench digitise`. `result.points` is its points.csv. A
    figure that cannot be read has no points, and says why in its `refusal`. With `pictures`, each
    figure carries an image of itself. `on_page(page, done, total)` is called before each page.
    """
    options = parse_options(figure, x_ticks, y_ticks, axis, lines)
    return read_file(Path(file), str(file), pages, options, pictures, on_page)


def parse_options(
    figure: int | None, x_ticks: str | None, y_ticks: str | None, axis: Iterable[str], lines: bool
) -> Options:
    sides = (axis,) if isinstance(axis, str) else tuple(axis)
    if unknown := [side for side in sides if side not in SIDES]:
        raise UsageError(f"axis {unknown[0]!r}: use one of {', '.join(SIDES)}.")
    x, y = (Ticks.parse(text) if text else None for text in (x_ticks, y_ticks))
    return Options(figure, (x, y), sides, lines)


def read_file(
    path: Path,
    name: str,
    pages: Iterable[int],
    options: Options,
    pictures: bool = False,
    on_page: Callable[[int, int, int], None] | None = None,
) -> Digitised:
    limits.check_size(path, name)
    with path.open("rb") as file:
        start = file.read(1024)
    wanted = sorted(set(pages))
    if start[257:262] == b"ustar" or start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
        from boilbench.digitising.webplotdigitizer import read_project

        if any(options.ticks) or options.sides or options.lines or wanted not in ([], [1]):
            raise UsageError(f"{name} is a WebPlotDigitizer project: only a figure can be chosen.")
        result = read_project(path, name)
        result.figures = [f for f in result.figures if options.figure in (None, f.number)]
        return result
    if b"%PDF-" in start:
        return _read_pdf(path, name, wanted, options, pictures, on_page)
    if start.startswith(_IMAGES):
        remedy = "Trace it in WebPlotDigitizer, and give boilbench the saved project."
        raise DataError(Problem("is a raster image, which holds no coordinates", remedy, name))
    remedy = "Give a PDF, or a project saved as .json or .tar. Convert EPS or SVG to PDF first."
    raise DataError(Problem("is neither a PDF nor a WebPlotDigitizer project", remedy, name))


def _read_pdf(
    path: Path,
    name: str,
    pages: list[int],
    options: Options,
    pictures: bool,
    on_page: Callable[[int, int, int], None] | None,
) -> Digitised:
    from boilbench.digitising.choosing import GIVEN
    from boilbench.digitising.page import read_page
    from boilbench.digitising.pdf import open_pdf

    result = Digitised(name, [])
    with open_pdf(path, name) as pdf:
        if absent := [page for page in pages if not 1 <= page <= len(pdf)]:
            raise UsageError(f"{name} has no page {absent[0]}: its pages are 1 to {len(pdf)}.")
        remedy = "Name the pages with --page."
        limits.check_limit(len(pages) or len(pdf), limits.PAGES, "pages", name, remedy)
        pages = pages or list(range(1, len(pdf) + 1))
        for done, page in enumerate(pages):
            if on_page:
                on_page(page, done, len(pages))
            figures = read_page(pdf.drawing(page), page, options)
            for figure in figures if pictures else ():
                figure.picture = pdf.picture(page, figure.view, figure.is_raster)
            result.figures += figures
    given = [f.name for f in result.figures if any(GIVEN in remark for remark in f.remarks)]
    if len(given) > 1:
        choices = "; ".join(given)
        raise UsageError(f"Ticks are for one figure. Choose with --page and --figure: {choices}.")
    if any(options.ticks) and not given:
        result.remarks.append(
            "The ticks that you gave were not used: no axis that was read lacks labels."
        )
    return result
