"""Reads and writes the Python code in a formula."""

from __future__ import annotations

import ast
import keyword
from typing import Any

import numpy as np

_HIGHEST_POWER = 4


def quote(name: str) -> str:
    """A column's name as a formula must have it."""
    is_plain = name.isidentifier() and not keyword.iskeyword(name) and name not in ("np", "I", "C", "Q")
    return name if is_plain else f"Q({name!r})"


def column_named(code: str) -> str | None:
    """The name of the data's column, if the code is no more than that."""
    node = _parse(code)
    if isinstance(node, ast.Call) and _is_quoted(node) and isinstance(node.args[0], ast.Constant):
        return str(node.args[0].value)
    return node.id if isinstance(node, ast.Name) else None


def is_column(code: str) -> bool:
    node = _parse(code)
    return node is not None and _is_column(node)


def columns_in(code: str) -> list[str]:
    """The columns that some code is made from, as it spells them. x, d.x, d["x"] and Q("x") each name one."""
    def walk(node: ast.AST) -> list[str]:
        if _is_column(node):
            return [ast.get_source_segment(code, node) or code]
        return [name for part in _operands(node) for name in walk(part)]

    node = _parse(code)
    return (walk(node) if node is not None else []) or [code]


def categorised(code: str) -> str:
    """What C() is applied to, or else the code itself."""
    node = _parse(code)
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "C" and node.args:
        code = ast.get_source_segment(code, node.args[0]) or code
    return code if isinstance(_parse(code), ast.Call) or is_column(code) else f"({code})"


def conditions(code: str, values: Any) -> list[tuple[str, int]]:
    """For each level of a pandas column, code that holds in its rows, and the first of them."""
    def condition(level: Any) -> str:
        plain = level.item() if isinstance(level, np.generic) else level
        is_literal = isinstance(plain, (str, int, float))
        return f"{code} == {plain!r}" if is_literal else f"{code}.astype(str) == {str(level)!r}"

    rows = np.flatnonzero((values.notna() & ~values.duplicated()).to_numpy())
    return [(condition(values.iloc[row]), int(row)) for row in rows]


def safe_for_powers(code: str, values: Any) -> str:
    """The powers of whole numbers overflow without a word, so a large or narrow column is made real first."""
    is_whole = isinstance(values.dtype, np.dtype) and values.dtype.kind in "iu" and len(values) > 0
    may_overflow = is_whole and float(np.abs(values.astype(float)).max()) ** _HIGHEST_POWER > np.iinfo(values.dtype).max
    return f"1.0 * {code}" if may_overflow else code


def _parse(code: str) -> ast.expr | None:
    try:
        return ast.parse(code, mode="eval").body
    except SyntaxError:
        return None


def _is_quoted(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", None) == "Q" and len(node.args) == 1


def _is_column(node: ast.AST) -> bool:
    return isinstance(node, (ast.Name, ast.Attribute, ast.Subscript)) or _is_quoted(node)


def _operands(node: ast.AST) -> list[ast.AST]:
    if not isinstance(node, ast.Call):
        return list(ast.iter_child_nodes(node))

    # In d.x.abs() the column stands before the function, and in np.log(x) a module does.
    owner = node.func.value if isinstance(node.func, ast.Attribute) else None
    is_module = isinstance(owner, ast.Name) and owner.id in ("np", "numpy", "pd", "math")
    return [*([] if owner is None or is_module else [owner]), *node.args]
