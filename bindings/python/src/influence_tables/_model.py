"""A user's arrays or data frames, as the engine's model."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ._engine import Argument, Floats, floats


@dataclass
class Term:
    """A term of a formula, with its columns of the design by name."""

    label: str
    columns: list[tuple[str, Floats]]
    sources: list[str]
    is_factor: bool = False
    is_compound: bool = False


@dataclass
class Model:
    response: str
    y: Floats
    terms: list[Term]
    weights: Floats | None
    intercept: bool
    index: Any = None
    dropped: list[int] = field(default_factory=list)

    def arguments(self) -> dict[str, Argument]:
        columns = [column for term in self.terms for column in term.columns]
        return {
            "response": self.response,
            "y": self.y,
            "x": np.concatenate([np.empty(0), *(values for _, values in columns)]),
            "weights": self.weights,
            "intercept": float(self.intercept),
            "column_names": [name for name, _ in columns],
            "column_terms": np.array([place for place, term in enumerate(self.terms, 1) for _ in term.columns], float),
            "term_labels": [term.label for term in self.terms],
            "term_variables": [term.label for term in self.terms],
            "term_sources": ["\n".join(term.sources) for term in self.terms],
            "term_factors": np.array([term.is_factor for term in self.terms], float),
            "term_compounds": np.array([term.is_compound for term in self.terms], float),
        }


def of_data(x: Any, y: Any, weights: Any, intercept: bool) -> Model:
    indexes = [each.index for each in (x, y, weights) if hasattr(each, "iloc")]
    if any(not index.equals(indexes[0]) for index in indexes):
        raise ValueError("X, y and weights have different indexes. Align them first.")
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
        terms.append(_factor(name, values, has_baseline) if _is_text(values) else number(name, values))
    label = getattr(y, "name", None)
    return Model(
        "y" if label is None else str(label),
        response,
        terms,
        None if weights is None else one_column("weights", weights),
        intercept,
        indexes[0] if indexes else None)


def number(name: str, values: Any) -> Term:
    return Term(name, [(name, floats(name, values))], [name])


def one_column(name: str, values: Any) -> Floats:
    array = floats(name, values)
    if array.ndim not in (1, 2) or array.size != len(array):
        raise ValueError(f"{name} must be one column, but has the shape {array.shape}.")
    return array.ravel()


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


def _is_text(values: Any) -> bool:
    if not hasattr(values, "iloc"):
        return False
    return bool(values.dtype.name == "category" or values.infer_objects().dtype.kind in "Ob")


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
    return Term(name, columns, [name], is_factor=True)
