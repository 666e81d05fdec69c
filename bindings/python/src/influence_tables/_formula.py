"""A formula's terms, from the names of its columns. patsy and formulaic agree on those, and on little else."""

from __future__ import annotations

import re
from collections import Counter
from itertools import groupby
from typing import Any

import numpy as np

from . import _code
from ._engine import Floats
from ._model import Term

Column = tuple[str, Floats]

# What follows a variable's code: a contrast, as in g[T.b]; a trend, as in C(g, Poly).Linear; or a level or a number.
_CONTRAST = re.compile(r"(.+?)\[[TSHD]\.(.*)\]", re.DOTALL)
_TREND = re.compile(r"(C\(.*\))(?:\.\w+|\^\d+|\[[.^]\w+\])", re.DOTALL)
_INDEX = re.compile(r"(.+)\[([^'\"\[\]][^\[\]]*)\]", re.DOTALL)


def terms_of(columns: list[Column], frame: Any) -> list[Term]:
    """frame has the fitted rows of the user's data, if they are known."""
    names = [_parts(name) for name, _ in columns]
    distinct = {part for parts in names for part in parts}
    sizes = Counter(_stem(part) for part in distinct)

    # One index alone is part of the code, as in d[0].
    stems = {part: _stem(part) if sizes[_stem(part)] > 1 or _is_contrast(part) else part for part in distinct}
    terms = []
    for codes, group in groupby(zip(names, columns), key=lambda each: [stems[part] for part in each[0]]):
        members = list(group)
        is_coded = any(_is_contrast(part) for parts, _ in members for part in parts)
        terms += _terms(codes, [column for _, column in members], is_coded, frame)
    return terms


def _terms(codes: list[str], columns: list[Column], is_coded: bool, frame: Any) -> list[Term]:
    label = ":".join(codes)
    sources = [name for code in codes for name in _code.columns_in(code)]
    is_dummies = len(columns) > 1 and all(np.isin(values, (0, 1)).all() for _, values in columns)
    if len(codes) > 1:
        return [Term(label, columns, sources, is_coded or is_dummies, is_compound=True)]
    if is_coded or (is_dummies and bool(np.all(np.sum([values for _, values in columns], axis=0) == 1))):
        inner = _code.categorised(label)
        return [Term(label, columns, _code.columns_in(inner), is_factor=True, levels=_levels(inner, columns, frame))]
    if len(columns) > 1 and _code.is_column(label):
        labels = [f"{label}[:, {name[len(label) + 1:-1]}]" for name, _ in columns]
        return [Term(each, [column], [each]) for each, column in zip(labels, columns)]
    values = _in_frame(label, frame)
    variable = label if values is None else _code.safe_for_powers(label, values)
    return [Term(label, columns, sources, is_compound=len(columns) > 1, variable=variable)]


def _levels(code: str, columns: list[Column], frame: Any) -> list[tuple[str, int]]:
    if (values := _in_frame(code, frame)) is not None:
        return _code.conditions(code, values)

    # Otherwise the dummy variables name the levels, as text, and the baseline is whatever they do not name.
    matches = [_CONTRAST.fullmatch(name) or _INDEX.fullmatch(name) for name, _ in columns]
    if not all(matches) or not all(np.isin(values, (0, 1)).all() for _, values in columns):
        return []
    text = f"np.asarray({code}).astype(str)"
    names = [match[2] for match in matches if match]
    levels = [(f"{text} == {name!r}", values == 1) for name, (_, values) in zip(names, columns)]
    levels.append((f"~np.isin({text}, {names!r})", ~np.any([rows for _, rows in levels], axis=0)))
    return [(condition, int(np.argmax(rows))) for condition, rows in levels if rows.any()]


def _in_frame(code: str, frame: Any) -> Any:
    name = _code.column_named(code)
    return frame[name] if frame is not None and name in frame else None


def _parts(name: str) -> list[str]:
    """The factors of a product: the name, cut at each colon that is outside brackets."""
    parts, depth = [""], 0
    for letter in name:
        depth += (letter in "([") - (letter in ")]")
        if letter == ":" and depth == 0:
            parts.append("")
        else:
            parts[-1] += letter
    return parts


def _is_contrast(part: str) -> bool:
    return bool(_CONTRAST.fullmatch(part) or _TREND.fullmatch(part))


def _stem(part: str) -> str:
    match = _CONTRAST.fullmatch(part) or _TREND.fullmatch(part) or _INDEX.fullmatch(part)

    # A slice, as in X[:, 0], is the user's own.
    is_slice = match is not None and match.re is _INDEX and match[2].startswith(":")
    return match[1] if match and not is_slice else part
