"""The classic tests on your own data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _data, _statsmodels
from ._engine import Argument, Frame, call, floats
from ._model import one_column


@dataclass(frozen=True)
class Result:
    """The result of a classic test. What a test does not have is None.

    Attributes:
        n, missing: How many values were used, and how many were left out.
        end: What the p-value is for: the "upper" or the "lower" end of a sample alone, or "both".
        outliers: The positions, from 0, of the values that the test calls outliers at alpha.
        steps: For each end, or each step of ESD, its statistic, cut-off and p-value.
        group: The group with the largest variance.
        correlation: That of the residuals, at lag 1.
    """

    statistic: float
    pvalue: float
    n: int
    missing: int
    note: str | None
    cutoff: float | None = None
    end: str | None = None
    outliers: list[int] | None = None
    group: Any = None
    correlation: float | None = None
    steps: list[dict[str, Any]] | None = None

    def __repr__(self) -> str:
        shown = (f"{name}={value!r}" for name, value in vars(self).items() if value is not None and name != "steps")
        return f"Result({', '.join(shown)})"


def outlier_test(x: ArrayLike, test: str = "grubbs", *, alpha: float = 0.05, steps: int | None = None) -> Result:
    """Tests a plain sample: "grubbs", "dixon", "grubbs-pair", Rosner's "esd" with so many steps, and more.

    A test of one end reports the end that stands out more, and its p-value is for that end alone.
    ESD (Rosner, 1983, Technometrics 25, 165-172) reports its last significant step, or else its first.

    >>> found = outlier_test([9.9, 10.1, 10.0, 9.8, 10.2, 10.05, 11.0, 9.95])
    >>> round(found.statistic, 3), found.pvalue < 0.01, found.outliers
    (2.339, True, [6])
    """
    frames = call("sample_test", {
        "x": one_column("x", x),
        "test": str(test),
        "alpha": floats("alpha", alpha),
        "steps": None if steps is None else floats("steps", steps),
    })
    answer = _records(frames["test"])[0]
    outliers, records = frames["outliers"]["row"].tolist(), _records(frames["steps"])
    return _result(answer, cutoff=answer["cutoff"], end=answer["end"], outliers=outliers, steps=records)


def cochran_test(y: ArrayLike, group: Any, *, alpha: float = 0.05) -> Result:
    """Tests whether the largest of some groups' variances is an outlier. Unequal groups take the commonest size.

    >>> found = cochran_test([1, 2, 3, 1, 2, 3, 0, 10, 20], list("aaabbbccc"))
    >>> round(found.statistic, 3), found.pvalue < 0.01, found.group
    (0.98, True, 'c')
    """
    _data.shared_index(y, group)
    is_missing = group.isna() if hasattr(group, "isna") else [each is None or each != each for each in group]
    codes: dict[Any, int] = {}
    groups = [np.nan if lacks else codes.setdefault(each, len(codes)) for each, lacks in zip(group, is_missing)]
    answer = _records(call("group_test", {
        "y": one_column("y", y),
        "groups": np.array(groups, float),
        "group_names": [str(code) for code in codes.values()],
        "alpha": floats("alpha", alpha),
    })["test"])[0]
    return _result(answer, cutoff=answer["cutoff"], group=list(codes)[int(answer["group"])])


def durbin_watson_test(X: Any, y: Any = None, *, order: Any = None, alternative: str = "greater") -> Result:
    """Tests whether neighbouring errors are correlated, by the exact law of d on this design.

    X is a fitted result of statsmodels, or X and y are as for diagnose(). order has numbers or dates; by default the
    rows are taken as they stand. The alternative is a correlation "greater" than 0, "less", or "two-sided".

    >>> t = np.arange(30.0)
    >>> found = durbin_watson_test(t, t + np.sin(t / 2))
    >>> round(found.statistic, 3), found.pvalue < 1e-9
    (0.233, True)
    """
    model = _statsmodels.of_result(X) if y is None and hasattr(X, "model") else _data.of_data(X, y, None, True)
    arguments: dict[str, Argument] = {**model.arguments(), "times": model.times(order), "alternative": str(alternative)}
    answer = _records(call("series_test", arguments)["test"])[0]
    answer["missing"] += len(model.dropped)
    return _result(answer, correlation=answer["correlation"])


def _records(frame: Frame) -> list[dict[str, Any]]:
    return [dict(zip(frame, values)) for values in zip(*(column.tolist() for column in frame.values()))]


def _result(answer: dict[str, Any], **more: Any) -> Result:
    return Result(answer["statistic"], answer["p_value"], answer["n"], answer["missing"], answer["note"], **more)
