"""Critical values and p-values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ._engine import Argument, Floats, call, data_frame, floats

Numbers = Union[float, Floats]


def critical_value(
    statistic: str,
    n: ArrayLike | None = None,
    p: ArrayLike | None = None,
    alpha: ArrayLike = 0.05,
    *,
    df: ArrayLike | None = None,
    r2: ArrayLike | None = None,
    tail: str | None = None,
    familywise: bool = False,
    method: str = "exact",
    **others: ArrayLike,
) -> Numbers:
    """The cut-off that flags the share alpha of clean rows. The numeric arguments are broadcast.

    statistics() lists each statistic with its usual tail, and says which parameters it needs.
    Further ones go by name: df2 for F, and coverage for a tolerance factor.
    With both tails, as for covratio, a last axis holds the lower and the upper cut-off.
    With familywise, alpha is for the most extreme of the n rows, by Bonferroni's bound.

    >>> critical_value("t", n=[10, 20], p=1, alpha=[[0.05], [0.01]]).round(3)
    array([[2.365, 2.11 ],
           [3.499, 2.898]])
    >>> round(critical_value("cochran", n=3, df=2), 3)
    0.871
    >>> round(critical_value("f", df=3, df2=10), 3)
    3.708
    """
    return evaluate(
        "critical_value",
        {"alpha": alpha, "n": n, "p": p, "df": df, "r2": r2, **others},
        {"statistic": statistic, "tail": tail, "familywise": flag("familywise", familywise), "method": method})


def p_value(
    statistic: str,
    value: ArrayLike,
    n: ArrayLike | None = None,
    p: ArrayLike | None = None,
    *,
    df: ArrayLike | None = None,
    r2: ArrayLike | None = None,
    tail: str | None = None,
    familywise: bool = False,
    method: str = "exact",
    **others: ArrayLike,
) -> Numbers:
    """The probability of a value at least as extreme in a clean row. The sign of a residual or DFFITS is ignored.

    >>> round(p_value("t", -2.365, n=10, p=1), 3)
    0.05
    """
    return evaluate(
        "p_value",
        {"value": value, "n": n, "p": p, "df": df, "r2": r2, **others},
        {"statistic": statistic, "tail": tail, "familywise": flag("familywise", familywise), "method": method})


def critical_table(
    statistic: str | Sequence[str],
    n: ArrayLike | None = None,
    p: ArrayLike | None = None,
    alpha: ArrayLike = 0.05,
    *,
    df: ArrayLike | None = None,
    r2: ArrayLike | None = None,
    tail: str | None = None,
    familywise: bool = False,
    method: str = "exact",
    **others: ArrayLike,
) -> Any:
    """A data frame with a critical value for every combination. A cell that does not exist has NaN and a note.

    >>> table = critical_table("t", n=[3, 10], p=1)
    >>> table["note"][0], round(float(table["value"][1]), 3)
    ('needs n >= p + 3', 2.365)
    """
    lists = {"n": n, "p": p, "alpha": alpha, "df": df, "r2": r2, **others}
    arguments: dict[str, Argument] = {name: floats(name, each) for name, each in lists.items() if each is not None}
    arguments.update(statistic=names(statistic), tail=tail, familywise=flag("familywise", familywise), method=method)
    return data_frame(call("table", arguments)["table"])


def chart_constants(n: ArrayLike) -> Any:
    """A data frame of d2, d3, c4, A2, A3, B3, B4, D3 and D4, for subgroups of 2 to 10,000 values.

    >>> round(float(chart_constants(200)["d2"][0]), 3)
    5.492
    """
    return data_frame(call("constants", {"n": floats("n", n)})["table"])


def statistics() -> Any:
    """A data frame of the statistics: each one's name, definition and usual tail, and the arguments that it needs.

    >>> statistics()["statistic"][0]
    'hadi'
    """
    return data_frame(call("about", {})["statistics"])


def evaluate(request: str, numbers: Mapping[str, ArrayLike | None], options: Mapping[str, Argument]) -> Numbers:
    """Broadcasts the numbers, of which the first is the function's own argument, and makes one call."""
    for name in ("statistic", "tail", "method"):
        if not isinstance(options.get(name), (str, type(None))):
            raise TypeError(f"{name} must be a name, not {type(options[name]).__name__}.")
    keys = ["x", *list(numbers)[1:]]
    given = {key: floats(name, each) for key, (name, each) in zip(keys, numbers.items()) if each is not None}
    if "x" not in given:
        raise TypeError(f"{next(iter(numbers))} must hold real numbers, not None.")
    shape = np.broadcast_shapes(*(each.shape for each in given.values()))
    spread = {key: each if each.size == 1 else np.broadcast_to(each, shape) for key, each in given.items()}
    columns = [column.reshape(shape) for column in call(request, {**options, **spread})["values"].values()]
    values = columns[0] if len(columns) == 1 else np.stack(columns, axis=-1)
    return float(values) if values.ndim == 0 else values


def flag(name: str, value: object) -> float:
    if not isinstance(value, (bool, np.bool_)):
        raise TypeError(f"{name} must be True or False.")
    return float(value)


def names(value: str | Sequence[str]) -> list[str]:
    return [value] if isinstance(value, str) else list(value)
