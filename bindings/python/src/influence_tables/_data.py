"""A user's arrays or data frames, as the engine's model."""

from __future__ import annotations

import numbers
from decimal import Decimal
from typing import Any

import numpy as np

from . import _code
from ._engine import floats
from ._model import Model, Term, one_column

# So many different numbers among words are measurements with a spoilt cell, and no codes of levels.
_MOST_CODES = 8


def of_data(x: Any, y: Any, weights: Any, intercept: bool) -> Model:
    index = shared_index(x, y, weights)
    response = one_column("y", y)
    columns = _named_columns(x)
    for name, values in columns:
        if len(values) != len(response):
            raise ValueError(f"X has {len(values)} rows, but y has {len(response)}.")

    # A column of ones, as statsmodels' add_constant makes, is the intercept.
    others = [(name, values) for name, values in columns if not _is_ones(values)]
    intercept = intercept or len(others) < len(columns)
    terms: list[Term] = []
    for name, values in others:
        has_baseline = intercept or any(term.is_factor for term in terms)
        terms.append(_factor(name, values, has_baseline) if _is_text(name, values) else number(name, values))
    label = getattr(y, "name", None)
    return Model(
        "y" if label is None else _code.quote(str(label)),
        response,
        terms,
        None if weights is None else one_column("weights", weights),
        intercept,
        index)


def shared_index(*columns: Any) -> Any:
    """That of whichever are pandas objects, or None."""
    indexes = [each.index for each in columns if hasattr(each, "iloc")]
    if any(not index.equals(indexes[0]) for index in indexes):
        raise ValueError("the arguments have different indexes. Align them first.")
    return indexes[0] if indexes else None


def number(name: str, values: Any) -> Term:
    """A measured column. Dates count days since 1970, as in the tool, and durations count days."""
    code = _code.quote(name)
    if getattr(values.dtype, "tz", None) is not None:
        code, values = f"{code}.dt.tz_convert(None)", values.dt.tz_convert(None)
    elif _is_dates(values):
        code, values = f"{code}.astype('datetime64[ns]')", values.astype("datetime64[ns]")
    if values.dtype.kind == "M":
        code, values = f"({code} - np.datetime64(0, 'D'))", values - np.datetime64(0, "D")
    if values.dtype.kind == "m":
        code, values = f"I({code} / np.timedelta64(1, 'D'))", values / np.timedelta64(1, "D")
    if values.dtype.kind == "O":
        # patsy would take a column of objects for a factor.
        code = f"I({code}.fillna(np.nan).astype(float))"
    return Term(code, [(name, floats(name, values))], [code], variable=_code.safe_for_powers(code, values))


def _named_columns(x: Any) -> list[tuple[str, Any]]:
    if x is None:
        return []
    if hasattr(x, "iloc"):
        frame = x if x.ndim == 2 else x.to_frame("x0" if x.name is None else x.name)
        return [(name if isinstance(name, str) else f"x{name}", values) for name, values in frame.items()]
    array = floats("X", x)
    if array.ndim not in (1, 2):
        raise ValueError(f"X must have one or two dimensions, but has the shape {array.shape}.")
    return [(f"x{place}", values) for place, values in enumerate(np.atleast_2d(array.T))]


def _is_dates(values: Any) -> bool:
    return bool(values.dtype.kind == "O" and values.notna().any() and all(
        hasattr(value, "toordinal") for value in values.dropna()))


def _is_text(name: str, values: Any) -> bool:
    """A column of objects is judged by what it holds, whatever marks its missing values."""
    if values.dtype.name == "category" or values.dtype.kind in "bU":
        return True
    if values.dtype.kind != "O" or _is_dates(values):
        return False
    present = values.dropna()
    is_number = [isinstance(value, (numbers.Real, Decimal)) and not isinstance(value, bool) for value in present]
    if not all(is_number) and present[is_number].nunique() > _MOST_CODES:
        raise ValueError(
            f"{name!r} holds both numbers and other values, such as {present.iloc[is_number.index(False)]!r}. "
            "Convert it to numbers, or to a category.")
    return not all(is_number)


def _is_ones(values: Any) -> bool:
    return values.dtype.kind in "iuf" and bool(np.all(floats("X", values) == 1))


def _factor(name: str, values: Any, has_baseline: bool) -> Term:
    levels = values.astype("category").cat.remove_unused_categories().cat
    if len(levels.categories) > max(2, len(values) // 2):
        raise ValueError(
            f"{name!r} is not numeric, and has {len(levels.categories)} levels in {len(values)} rows. "
            "Convert it to numbers, or make it the index.")
    codes = levels.codes.to_numpy()
    skipped = int(has_baseline and len(levels.categories) > 1)
    columns = [
        (f"{name}={level}", np.where(codes < 0, np.nan, codes == code))
        for code, level in enumerate(levels.categories) if code >= skipped]
    label = _code.quote(name)
    return Term(label, columns, [label], is_factor=True, levels=_code.conditions(label, values))
