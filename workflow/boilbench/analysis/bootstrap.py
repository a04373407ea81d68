"""Resampling of errors. Points of one test run share their errors, so whole series are drawn."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from boilbench.models.arrays import Array

RESAMPLES = 2000
_MAX_BLOCKS = 500
_SEED = 0
_FURTHEST = 2.6  # standard deviations; nine resamples lie beyond


@dataclass(frozen=True)
class Bootstrap:
    """The same draws for every quantity of the same points, which is what pairs them."""

    blocks: NDArray[np.intp]
    count: int  # of the series or points that are drawn from
    unit: str

    @classmethod
    def over(cls, series: NDArray[np.intp]) -> Bootstrap:
        """`series` has a code a point, or -1 for none."""
        own_unit = -1 - np.arange(len(series))
        units, names = pd.factorize(np.where(series < 0, own_unit, series))
        by_series = len(names) > 1 and (series >= 0).any()
        if not by_series:
            units = np.arange(len(series))
        count = len(names) if by_series else len(series)
        if count > _MAX_BLOCKS:
            # Sums over random blocks of independent units are independent too, and fewer to draw.
            units = np.random.default_rng(_SEED).permutation(count)[units] % _MAX_BLOCKS
        return cls(units, count, "series" if by_series else "points")

    def means(self, values: Array) -> Array:
        """The mean of `values` in each resample."""
        draws = _draws(min(self.count, _MAX_BLOCKS))
        totals, sizes = (
            np.einsum("ij,j", draws, np.bincount(self.blocks, w)) for w in (values, None)
        )
        return np.asarray(totals / sizes)

    def widened_interval(self, values: Array) -> tuple[float, float]:
        """95 % for the mean: percentiles, taken as far out as Student's t asks for a few series.

        Beyond what the resamples can reach, the rest of the way is a stretch.
        """
        from scipy.special import ndtr, stdtrit

        mean, freedom = values.mean(), self.count - 1
        wanted = stdtrit(freedom, 0.975) * (self.count / freedom) ** 0.5
        reached = min(wanted, self.count**0.5, _FURTHEST)
        ends = np.quantile(self.means(values), ndtr([-reached, reached]))
        low, high = mean + wanted / reached * (ends - mean)
        return low, high


@lru_cache(maxsize=8)
def _draws(count: int) -> Array:
    """How often each of `count` units is drawn in each resample."""
    drawn = np.random.default_rng(_SEED).integers(count, size=(RESAMPLES, count))
    cells = drawn + count * np.arange(RESAMPLES)[:, None]
    return np.bincount(cells.ravel(), minlength=cells.size).reshape(cells.shape).astype(float)
