"""The diagnosis of a fitted model."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _model, _plot, _statsmodels
from ._engine import Frame, call, data_frame, floats
from ._tables import flag, names

_WIDTH = 100


class Diagnosis:
    """What diagnose() found. Printing it gives a short summary.

    Attributes:
        outliers: The positions of the outlying rows, from 0, in the data as you gave them.
        pvalue: The chance that clean data would look as unusual, were the model as given right.
        model_fault: None, "scale", "curve", "spread" or "tails".
        evidence: A sentence on the fault, or None.
        formula: A model that fits better, in R's notation, or None.
        method: "exact" if the cut-offs are those of the tables, or "design" if they are for this design.
        notes: What was assumed, and what was left out.
    """

    def __init__(self, frames: dict[str, Frame], model: _model.Model) -> None:
        self._frames = frames
        self._index = model.index
        verdict = {name: column.tolist()[0] for name, column in frames["verdict"].items()}
        positions = np.delete(np.arange(len(model.y) + len(model.dropped)), model.dropped)
        self.outliers: NDArray[np.int_] = positions[frames["rows"]["outlier"]]
        self.pvalue: float = verdict["p_value"]
        self.alpha: float = verdict["alpha"]
        self.model_fault: str | None = verdict["model_fault"]
        self.evidence: str | None = verdict["evidence"]
        self.formula: str | None = verdict["formula"]
        self.method: str = verdict["method"]
        self.n: int = verdict["n"]
        self.p: int = verdict["p"]
        self.notes: list[str] = frames["notes"]["text"].tolist()
        self._labels = positions if model.index is None else model.index

    @property
    def rows(self) -> Any:
        """A data frame under your index, with each statistic, its p-value (name_p) and its flag (name_flag)."""
        return data_frame(self._frames["rows"], self._labels)

    @property
    def cutoffs(self) -> Any:
        """A data frame with each statistic's cut-offs, its count of flags, and how many chance alone would give."""
        return data_frame(self._frames["statistics"])

    def plot(self, statistics: Sequence[str] | None = None) -> Any:
        """Draws the residuals, and some statistics against their cut-offs. It needs Matplotlib, and gives a figure."""
        return _plot.draw(self._frames, self._labels, None if statistics is None else names(statistics))

    def __repr__(self) -> str:
        headline, *details = (self._named(line) for line in self._frames["lines"]["text"])
        warnings = [note for note in self.notes if note.startswith(("Warning", "Left out"))]
        return "\n".join([
            *(textwrap.fill(line, _WIDTH) for line in [*warnings, headline]),
            *(textwrap.fill(line, _WIDTH, initial_indent="- ", subsequent_indent="  ") for line in details),
            f"n = {self.n}, p = {self.p}, method {self.method}. See .rows, .cutoffs, .notes and .plot().",
        ])

    def _named(self, line: str) -> str:
        return re.sub("\x01([0-9]+)\x01", lambda row: str(self._labels[int(row[1])]), line)


def diagnose(
    X: Any,
    y: ArrayLike | None = None,
    *,
    weights: ArrayLike | None = None,
    intercept: bool = True,
    alpha: float = 0.05,
    familywise: bool = False,
    method: str | None = None,
    statistics: Sequence[str] | None = None,
) -> Diagnosis:
    """Fits least squares, tells outliers from a wrong model, and judges each row by each statistic.

    X is an array or a pandas frame of predictors, or None for a plain sample; text columns become dummy variables.
    Or X is a fitted OLS or WLS result of statsmodels, which brings its own y, weights and intercept.
    Rows with a missing value or a weight of 0 are left out. By default the method is chosen to suit the design.

    >>> x = np.arange(20.0)
    >>> y = 2 * x + np.sin(x * x)
    >>> y[7] += 9
    >>> found = diagnose(x, y)
    >>> found.outliers.tolist(), found.pvalue < 0.001, found.model_fault
    ([7], True, None)
    """
    if hasattr(X, "model") and not hasattr(X, "iloc"):
        if y is not None or weights is not None or not intercept:
            raise TypeError("a fitted model brings its own y, weights and intercept.")
        model = _statsmodels.of_result(X)
    elif y is None:
        raise TypeError(f"diagnose needs X and y, or a fitted OLS or WLS result, but got a {type(X).__name__} alone.")
    else:
        model = _model.of_data(X, y, weights, bool(flag("intercept", intercept)))
    arguments = model.arguments()
    arguments.update(
        alpha=floats("alpha", alpha),
        familywise=flag("familywise", familywise),
        method=method,
        statistics=None if statistics is None else names(statistics))
    return Diagnosis(call("diagnose", arguments), model)
