"""The diagnosis of a fitted model."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _data, _model, _plot, _statsmodels
from ._engine import Frame, call, data_frame, floats
from ._tables import flag, names

_WIDTH = 100
_NOT_POSITIONS = (
    "Rows are named by their labels, as in .outlier_labels. "
    ".outliers counts only the rows that the model was given, so after a subset it does not index your data.")


class Diagnosis:
    """What diagnose() found. Printing it gives a short summary.

    Attributes:
        outlier_labels: The outlying rows by their labels, for data.loc[...] and rows.loc[...].
        outliers: Their positions, from 0, in the data that the model was given, counting rows with a missing value.
        pvalue: The chance that clean data would look as unusual, were the model as given right.
        model_fault: None, "scale", "curve", "spread", "tails" or "dependence".
        evidence: A sentence on the fault, or None.
        formula: A model that fits better, for statsmodels' formulas with NumPy imported as np; or None.
        weights: Code for weights that allow for an unequal spread, in the same names; or None.
        method: "exact" if the cut-offs are those of the tables, or "design" if they are for this design.
        notes: What was assumed, and what was left out.
    """

    def __init__(self, frames: dict[str, Frame], model: _model.Model) -> None:
        self._frames = frames
        verdict = {name: column.tolist()[0] for name, column in frames["verdict"].items()}
        positions = np.delete(np.arange(len(model.y) + len(model.dropped)), model.dropped)
        self.outliers: NDArray[np.int_] = positions[frames["rows"]["outlier"]]
        self.pvalue: float = verdict["p_value"]
        self.alpha: float = verdict["alpha"]
        self.model_fault: str | None = verdict["model_fault"]
        self.evidence: str | None = verdict["evidence"]
        self.formula: str | None = verdict["formula"]
        self.weights: str | None = verdict["weights"]
        self.method: str = verdict["method"]
        self.n: int = verdict["n"]
        self.p: int = verdict["p"]
        self.notes: list[str] = frames["notes"]["text"].tolist()
        if model.dropped:
            count = len(model.dropped)
            self.notes.append(f"Left out by the fit, for a missing value: {count} row{'s' if count > 1 else ''}.")
        self._positions = positions
        self._labels = positions if model.index is None else model.index
        self.outlier_labels: list[Any] = self._labels[frames["rows"]["outlier"]].tolist()
        if np.asarray(self._labels).dtype.kind in "iu" and self.outlier_labels != self.outliers.tolist():
            self.notes.append(_NOT_POSITIONS)

    @property
    def notable(self) -> Any:
        """A data frame of plain facts: each row that is influential, has a far value or has a large residual.

        It has the row's position, as in outliers, its label, the reason and a description. The worst row is first.
        """
        rest = dict(self._frames["notable"])
        rows = rest.pop("row")
        return data_frame({"row": self._positions[rows], "label": np.asarray(self._labels[rows]), **rest})

    @property
    def coefficients(self) -> Any:
        """A data frame of the estimates and their standard errors, with and without the outliers."""
        return data_frame(self._frames["coefficients"])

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
        chosen = None if statistics is None else names(statistics)
        return _plot.draw(self._frames, self._positions, self._labels, chosen)

    def __repr__(self) -> str:
        cautions = [note for note in self.notes if note.startswith(("Warning", "Left out", "Rows are named"))]
        return "\n".join([
            *(textwrap.fill(line, _WIDTH) for line in cautions),
            *self._paragraph("lines"),
            *self._paragraph("facts"),
            f"n = {self.n}, p = {self.p}, method {self.method}. See .outlier_labels, .notable, .rows and .plot().",
        ])

    def _paragraph(self, frame: str) -> list[str]:
        def bullet(line: str) -> str:
            # Code that is broken across lines cannot be pasted.
            is_advice = line.startswith(("Try the ", "With it, give the "))
            wrapped = textwrap.fill(line, _WIDTH, initial_indent="- ", subsequent_indent="  ")
            return f"- {line}" if is_advice else wrapped

        heading, *details = (self._named(line) for line in self._frames[frame]["text"])
        return [textwrap.fill(heading, _WIDTH), *map(bullet, details)]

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
    order: Any = None,
) -> Diagnosis:
    """Fits least squares, tells outliers from a wrong model, and judges each row by each statistic.

    X is an array or a pandas frame of predictors, or None for a plain sample; text columns become dummy variables.
    Or X is a fitted OLS or WLS result of statsmodels, which brings its own y, weights and intercept.
    Or X alone is one column of numbers, which is a plain sample.
    Rows with a missing value or a weight of 0 are left out. By default the method is chosen to suit the design.
    The errors are checked for dependence only in an order: numbers or dates, or "file" for the rows as they stand.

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
    elif y is None and np.ndim(X) == 1:
        model = _data.of_data(None, X, weights, bool(flag("intercept", intercept)))
    elif y is None:
        raise TypeError(f"diagnose needs X and y, or a fitted OLS or WLS result, but got a {type(X).__name__} alone.")
    else:
        model = _data.of_data(X, y, weights, bool(flag("intercept", intercept)))
    arguments = model.arguments()
    arguments.update(
        alpha=floats("alpha", alpha),
        familywise=flag("familywise", familywise),
        method=method,
        times=model.times(order),
        statistics=None if statistics is None else names(statistics))
    return Diagnosis(call("diagnose", arguments), model)
