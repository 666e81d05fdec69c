"""A fitted statsmodels result, as the engine's model. statsmodels itself is never imported."""

from __future__ import annotations

import ast
from typing import Any

from ._engine import floats
from ._model import Model, Term, number, one_column

_KINDS = {
    "Logit": "a logistic model",
    "MNLogit": "a logistic model",
    "MixedLM": "a mixed model",
    "GLM": "a generalised linear model",
    "RLM": "a robust fit",
}


def of_result(result: Any) -> Model:
    _require_least_squares(result)
    model = result.model
    constant = model.data.const_idx if model.k_constant else None
    columns = [(str(name), floats("exog", model.exog[:, place])) for place, name in enumerate(model.exog_names)]
    design: Any = getattr(model.data, "design_info", None) or getattr(model.data, "model_spec", None)
    if hasattr(design, "term_slices"):
        terms = [
            _term(term, design, columns[part])
            for term, part in design.term_slices.items() if term.factors and part.stop > part.start]
        intercept = any(not term.factors for term in design.term_slices)
    else:
        terms = [number(name, values) for place, (name, values) in enumerate(columns) if place != constant]
        intercept = constant is not None
    is_weighted = type(model).__name__ == "WLS" and bool((model.weights != 1).any())
    return Model(
        str(model.endog_names),
        one_column("endog", model.endog),
        terms,
        one_column("weights", model.weights) if is_weighted else None,
        intercept,
        model.data.row_labels,
        list(getattr(model.data, "missing_row_idx", [])))


def _require_least_squares(result: Any) -> None:
    name = type(result.model).__name__
    if name not in ("OLS", "WLS"):
        family = type(getattr(result.model, "family", None)).__name__
        kind = "a logistic model" if family == "Binomial" else _KINDS.get(name, "another kind of model")
        raise TypeError(f"diagnose is for least squares (OLS or WLS), and this is {kind} ({name}).")
    if "Regularized" in type(result).__name__ or getattr(result, "regularized", False):
        raise TypeError("diagnose is for plain least squares, and this is a regularized fit.")


def _term(term: Any, design: Any, columns: list[Any]) -> Term:
    is_factor = any(design.factor_infos[factor].type == "categorical" for factor in term.factors)
    return Term(
        term.name(),
        columns,
        [name for factor in term.factors for name in _variables(factor.name())],
        is_factor,
        is_compound=len(term.factors) > 1 or (len(columns) > 1 and not is_factor))


def _variables(code: str) -> list[str]:
    """The names in an expression, other than those of functions and modules."""
    nodes = list(ast.walk(ast.parse(code, mode="eval")))
    called = {id(inner) for node in nodes if isinstance(node, ast.Call) for inner in ast.walk(node.func)}
    return [node.id for node in nodes if isinstance(node, ast.Name) and id(node) not in called] or [code]
