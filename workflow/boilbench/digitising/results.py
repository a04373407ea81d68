"""What a file was found to hold."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from boilbench.digitising.drawing import Box, Point

if TYPE_CHECKING:
    import pandas as pd

COLUMNS = (
    *("page", "figure", "series", "label", "x", "y", "x_low", "x_high", "y_low", "y_high"),
    *("x_title", "y_title", "marker", "caption"),
)


@dataclass(frozen=True)
class DataPoint:
    """Values in the axes' own units. The ends of error bars are values too, not distances."""

    x: float
    y: float
    place: Point  # on the page, or on the image
    x_low: float | None = None
    x_high: float | None = None
    y_low: float | None = None
    y_high: float | None = None
    bars: tuple[Point, ...] = ()  # the places of those ends


@dataclass(frozen=True)
class Calibration:
    """`residual` and `resolution` are shares of the axis's length, None if they are not known."""

    name: str
    title: str
    is_log: bool
    limits: tuple[float, float]
    ticks: tuple[tuple[Point, str], ...]
    residual: float | None = None
    resolution: float | None = None

    def __str__(self) -> str:
        low, high = self.limits
        digits = next((n for n in range(4, 15) if f"{low:.{n - 2}g}" != f"{high:.{n - 2}g}"), 15)
        kind = "logarithmic" if self.is_log else "linear"
        parts = [f"{kind} from {low:.{digits}g} to {high:.{digits}g}"]
        parts.append(f"{len(self.ticks)} ticks")
        for name, share in (("residual", self.residual), ("resolution", self.resolution)):
            parts += [] if share is None else [f"{name} {100 * share:.3f}%"]
        return f"{self.name}{f' ({self.title})' * bool(self.title)}: {', '.join(parts)}"


@dataclass
class Series:
    number: int
    label: str
    marker: str
    points: list[DataPoint]
    x_title: str = ""
    y_title: str = ""


@dataclass
class Figure:
    """One plot or panel. If there is a `refusal`, it says why there are no series."""

    page: int
    number: int
    view: Box  # the part of the page, or of the image, that shows it
    caption: str = ""
    axes: list[Calibration] = field(default_factory=list)
    series: list[Series] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    refusal: str = ""
    frame: list[Point] = field(default_factory=list)
    samples: list[Point] = field(default_factory=list)  # of the legend
    asked_ticks: list[tuple[Point, str]] = field(default_factory=list)
    turn: float = 0  # degrees anticlockwise that set it upright
    picture: bytes = field(default=b"", repr=False)
    is_raster: bool = False

    @property
    def name(self) -> str:
        return f"page {self.page}, figure {self.number}{f' ({self.caption})' * bool(self.caption)}"

    @property
    def count(self) -> int:
        return sum(len(series.points) for series in self.series)


@dataclass
class Digitised:
    file: str
    figures: list[Figure]
    remarks: list[str] = field(default_factory=list)

    def rows(self) -> list[dict[str, Any]]:
        """One for each point, with the keys of `COLUMNS`."""
        return [
            dict(
                zip(
                    COLUMNS,
                    (
                        figure.page,
                        figure.number,
                        series.number,
                        series.label,
                        point.x,
                        point.y,
                        point.x_low,
                        point.x_high,
                        point.y_low,
                        point.y_high,
                        series.x_title,
                        series.y_title,
                        series.marker,
                        figure.caption,
                    ),
                    strict=True,
                )
            )
            for figure in self.figures
            for series in figure.series
            for point in series.points
        ]

    @property
    def points(self) -> pd.DataFrame:
        import pandas as pd

        return pd.DataFrame(self.rows(), columns=COLUMNS).astype(
            dict.fromkeys(COLUMNS[4:10], float)
        )
