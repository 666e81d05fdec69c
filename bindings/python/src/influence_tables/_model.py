"""A model, as the engine takes it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ._engine import Argument, Floats, floats


@dataclass
class Term:
    """A term of a formula, with its columns of the design by name. Its label and conditions are Python code."""

    label: str
    columns: list[tuple[str, Floats]]
    sources: list[str]
    is_factor: bool = False
    is_compound: bool = False
    # For each level of a factor, a condition that holds in its rows, and one of them.
    levels: list[tuple[str, int]] = field(default_factory=list)
    # What its powers are taken of, if not the label.
    variable: str | None = None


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
        levels = [level for term in self.terms for level in term.levels]
        numbered = list(enumerate(self.terms, 1))
        return {
            "language": "python",
            "response": self.response,
            "y": self.y,
            "x": np.concatenate([np.empty(0), *(values for _, values in columns)]),
            "weights": self.weights,
            "weights_label": "weights",
            "intercept": float(self.intercept),
            "column_names": [name for name, _ in columns],
            "column_terms": np.array([number for number, term in numbered for _ in term.columns], float),
            "term_labels": [term.label for term in self.terms],
            "term_variables": [term.variable or term.label for term in self.terms],
            "term_sources": ["\n".join(term.sources) for term in self.terms],
            "term_factors": np.array([term.is_factor for term in self.terms], float),
            "term_compounds": np.array([term.is_compound for term in self.terms], float),
            "term_centres": np.zeros(len(self.terms)),
            "term_units": np.ones(len(self.terms)),
            "level_terms": np.array([number for number, term in numbered for _ in term.levels], float),
            "level_conditions": [condition for condition, _ in levels],
            "level_rows": np.array([row for _, row in levels], float),
        }

    def times(self, order: Any) -> Floats | None:
        """A user's order, by label if it has the rows' labels and else by position, as the times of the rows."""
        if order is None or isinstance(order, str):
            if order not in (None, "none", "file"):
                raise ValueError('order must hold numbers or dates, or be "file" or "none".')
            return np.arange(len(self.y), dtype=float) if order == "file" else None
        if hasattr(order, "iloc") and self.index is not None and not order.index.equals(self.index):
            order = order.loc[self.index] if order.index.is_unique else order
        times = _as_times(order)
        if len(times) == len(self.y) + len(self.dropped):
            return np.delete(times, self.dropped)
        if len(times) != len(self.y):
            raise ValueError(f"order has {len(times)} values, but the model has {len(self.y)} rows.")
        return times


def _as_times(order: Any) -> Floats:
    values = np.asarray(getattr(order, "values", order))
    if values.dtype.kind == "O" and any(hasattr(value, "toordinal") for value in values):
        values = values.astype("datetime64[us]")
    if values.dtype.kind in "Mm":
        return np.where(np.isnat(values), np.nan, values.astype("int64"))
    return one_column("order", order)


def one_column(name: str, values: Any) -> Floats:
    array = floats(name, values)
    if array.ndim not in (1, 2) or array.size != len(array):
        raise ValueError(f"{name} must be one column, but has the shape {array.shape}.")
    return array.ravel()
