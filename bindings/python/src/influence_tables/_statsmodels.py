"""A fitted statsmodels result, as the engine's model. statsmodels itself is never imported."""

from __future__ import annotations

from typing import Any

from . import _code
from ._data import number
from ._engine import floats
from ._formula import terms_of
from ._model import Model, one_column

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
    if model.exog is None or model.endog is None:
        raise ValueError("this result holds no data to diagnose, as after remove_data(). Fit it again.")
    columns = [(str(name), floats("exog", model.exog[:, place])) for place, name in enumerate(model.exog_names)]
    constant = next((place for place, (_, values) in enumerate(columns) if _is_constant(values)), None)
    columns = [column for place, column in enumerate(columns) if place != constant]
    dropped = [int(row) for row in getattr(model.data, "missing_row_idx", [])]
    has_formula = getattr(model, "formula", None) is not None
    weights = _weights(model)
    return Model(
        str(model.endog_names) if has_formula else _code.quote(str(model.endog_names)),
        one_column("endog", model.endog),
        terms_of(columns, _fitted_rows(model, dropped)) if has_formula else [number(*column) for column in columns],
        None if weights is None or bool((weights == 1).all()) else one_column("weights", weights),
        constant is not None,
        model.data.row_labels,
        dropped)


def _is_constant(values: Any) -> bool:
    return bool(values[0] != 0 and (values == values[0]).all())


def _weights(model: Any) -> Any:
    name = type(model).__name__
    return model.weights if name == "WLS" else model.var_weights if name == "GLM" else None


def _fitted_rows(model: Any, dropped: list[int]) -> Any:
    """The rows of the user's data frame that were fitted, or None if the model holds none."""
    frame: Any = getattr(model.data, "frame", None)
    if not hasattr(frame, "iloc") or len(frame) != len(model.endog) + len(dropped):
        return None
    return frame.iloc[sorted(set(range(len(frame))) - set(dropped))] if dropped else frame


def _require_least_squares(result: Any) -> None:
    name = type(result.model).__name__
    family = getattr(result.model, "family", None)
    link = type(getattr(family, "link", None)).__name__.lower()
    if (name, type(family).__name__, link) == ("GLM", "Gaussian", "identity"):
        if getattr(result.model, "offset", None) is not None or (result.model.freq_weights != 1).any():
            raise TypeError("diagnose takes a Gaussian GLM with no offset and no frequency weights. Use OLS or WLS.")
    elif name not in ("OLS", "WLS"):
        kind = "a logistic model" if type(family).__name__ == "Binomial" else _KINDS.get(name, "another kind of model")
        raise TypeError(f"diagnose is for least squares (OLS or WLS), and this is {kind} ({name}).")
    if "Regularized" in type(result).__name__ or getattr(result, "regularized", False):
        raise TypeError("diagnose is for plain least squares, and this is a regularized fit.")
