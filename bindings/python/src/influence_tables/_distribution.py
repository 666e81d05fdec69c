"""A statistic's law, with the methods of a frozen SciPy distribution."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike

from ._engine import floats
from ._tables import Numbers, evaluate


@dataclass(frozen=True, eq=False)
class Distribution:
    """The law of a statistic in a clean row; for a signed one, of its absolute value. Make one with distribution()."""

    statistic: str
    n: ArrayLike | None
    p: ArrayLike | None
    df: ArrayLike | None
    r2: ArrayLike | None
    method: str
    others: Mapping[str, ArrayLike] = field(default_factory=dict)

    def pdf(self, x: ArrayLike) -> Numbers:
        """The density. Of the classic tests, only Grubbs' has one here."""
        return self._evaluate("density", x)

    def cdf(self, x: ArrayLike) -> Numbers:
        """The lower tail."""
        return self._evaluate("probability", x, "lower")

    def sf(self, x: ArrayLike) -> Numbers:
        """The upper tail."""
        return self._evaluate("probability", x, "upper")

    def ppf(self, q: ArrayLike) -> Numbers:
        """The value whose lower tail is q."""
        return self._evaluate("quantile", q, "lower")

    def isf(self, q: ArrayLike) -> Numbers:
        """The value whose upper tail is q."""
        return self._evaluate("quantile", q, "upper")

    def logpdf(self, x: ArrayLike) -> Numbers:
        """The log of pdf."""
        return _log(self.pdf(x))

    def logcdf(self, x: ArrayLike) -> Numbers:
        """The log of cdf. It is accurate down to a tail of 1e-100."""
        return _log_of_tail(self.cdf(x), self.sf(x))

    def logsf(self, x: ArrayLike) -> Numbers:
        """The log of sf. It is accurate down to a tail of 1e-100."""
        return _log_of_tail(self.sf(x), self.cdf(x))

    def median(self) -> Numbers:
        """The median."""
        return self.ppf(0.5)

    def mean(self) -> Numbers:
        """The mean, which may be infinite. Only the statistics of rows have moments here."""
        return self._moment(0)

    def std(self) -> Numbers:
        """The standard deviation, which may be infinite."""
        return self._moment(1)

    def var(self) -> Numbers:
        """The variance, which may be infinite."""
        return self.std() ** 2

    def support(self) -> tuple[Numbers, Numbers]:
        """The least and the greatest value."""
        self._require_whole_law("support")
        return self.ppf(0), self.isf(0)

    def interval(self, confidence: ArrayLike) -> tuple[Numbers, Numbers]:
        """The range with that probability, and equal tails."""
        self._require_whole_law("interval")
        tail = (1 - floats("confidence", confidence)) / 2
        return self.ppf(tail), self.isf(tail)

    def rvs(
        self,
        size: int | tuple[int, ...] | None = None,
        random_state: int | np.random.Generator | np.random.RandomState | None = None,
    ) -> Numbers:
        """Random values, as the quantiles of uniform ones. A classic test has none."""
        shape = np.shape(self.sf(np.nan)) if size is None else size
        is_legacy = isinstance(random_state, np.random.RandomState)
        source: Any = random_state if is_legacy else np.random.default_rng(cast(Any, random_state))
        self._require_whole_law("rvs")
        return self.ppf(source.random(shape))

    def _require_whole_law(self, name: str) -> None:
        try:
            self._evaluate("quantile", 0, "lower")
        except ValueError as failure:
            raise ValueError(f"{name}() needs the quantiles of both tails, and {failure}") from None

    def _moment(self, place: int) -> Numbers:
        values = np.asarray(self._evaluate("moments", 0))[..., place]
        return float(values) if values.ndim == 0 else values

    def _evaluate(self, request: str, x: ArrayLike, tail: str | None = None) -> Numbers:
        return evaluate(
            request,
            {"x": x, "n": self.n, "p": self.p, "df": self.df, "r2": self.r2, **self.others},
            {"statistic": self.statistic, "tail": tail, "method": self.method})


def distribution(
    statistic: str,
    n: ArrayLike | None = None,
    p: ArrayLike | None = None,
    *,
    df: ArrayLike | None = None,
    r2: ArrayLike | None = None,
    method: str = "exact",
    **others: ArrayLike,
) -> Distribution:
    """A frozen distribution. The numeric arguments are broadcast, with each other and with those of its methods.

    >>> hadi = distribution("hadi", n=30, p=5)
    >>> round(hadi.isf(0.05), 4), round(hadi.sf(0.4921), 2)
    (1.395, 0.41)
    """
    def frozen(name: str, values: ArrayLike) -> Numbers:
        array = floats(name, values)
        return float(array) if array.ndim == 0 else array.copy()

    law = Distribution(
        statistic,
        None if n is None else frozen("n", n),
        None if p is None else frozen("p", p),
        None if df is None else frozen("df", df),
        None if r2 is None else frozen("r2", r2),
        method,
        {name: frozen(name, values) for name, values in others.items()})

    # A law that does not exist is refused now, and not at its first use.
    law._evaluate("p_value", 0)
    return law


def _log(values: Numbers) -> Numbers:
    with np.errstate(divide="ignore"):
        logs: Numbers = np.log(values)
    return logs


def _log_of_tail(tail: Numbers, other: Numbers) -> Numbers:
    """The log of a probability near 1 has its digits in the other tail."""
    with np.errstate(divide="ignore"):
        logs = np.where(np.asarray(tail) > 0.5, np.log1p(-np.asarray(other)), np.log(tail))
    return float(logs) if logs.ndim == 0 else logs
