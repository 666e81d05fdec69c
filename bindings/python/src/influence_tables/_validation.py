"""Checks a table of critical values."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ._engine import call, data_frame

LARGEST = 20 << 20


@dataclass(frozen=True, eq=False, repr=False)
class Validation:
    """What validate_table found.

    cells is a data frame with the columns of the tool's CSV report. cause is the likely mistake, or None.
    """

    passes: bool
    cause: str | None
    cells: Any
    lines: tuple[str, ...]

    def __repr__(self) -> str:
        return "\n".join(self.lines)


def validate_table(table: Any, statistic: str | None = None, alpha: Any = None, **options: Any) -> Validation:
    """Compares each cell of a table with the exact value, at the digits that it shows.

    table is a path, a data frame, or the text of a table or of source code. A string of one line is a path,
    unless it has brackets and names no file. The options are those of the tool's validate, with underscores
    for dashes: n, p, df, confidence, tail, columns, tolerance and so on. A list may be a sequence.

    A number in a data frame has lost its trailing zeros, so 2.50 is judged as 2.5. Text keeps them.
    An index of whole numbers is a column only if it has a name.

    >>> found = validate_table("df 0.05\\n5 2.015\\n6 1.934\\n7 1.895\\n8 1.860\\n9 1.833", "student-t")
    >>> found.passes, found.cause, found.cells["should_read"][1]
    (False, 'misprint', '1.943')
    """
    options = {"statistic": statistic, "alpha": alpha, **options}
    given = {name: _text(value) for name, value in options.items() if value is not None and value is not False}
    content = np.frombuffer(_bytes(table), dtype=np.uint8).astype(np.float64)
    frames = call("validate", {"bytes": content, "names": list(given) or None, "values": list(given.values()) or None})
    verdict = frames["verdict"]
    lines = tuple(frames["lines"]["text"])
    return Validation(bool(verdict["passes"][0]), verdict["cause"][0] or None, data_frame(frames["cells"]), lines)


def _bytes(table: Any) -> bytes:
    if hasattr(table, "to_csv"):
        has_labels = any(table.index.names) or table.index.dtype.kind != "i"
        content: bytes = table.to_csv(index=has_labels).encode()
    elif isinstance(table, str) and _is_text(table):
        content = table.encode()
    elif isinstance(table, (str, os.PathLike)):
        with Path(table).expanduser().open("rb") as file:
            content = file.read(LARGEST + 1)
    else:
        raise TypeError(f"table must be a path, text or a data frame, not {type(table).__name__}.")
    if len(content) > LARGEST:
        raise ValueError(f"the table is larger than the limit of {LARGEST >> 20} MB. The tool takes more.")
    return content


def _is_text(table: str) -> bool:
    return "\n" in table or (any(bracket in table for bracket in "([{") and not os.path.exists(table))


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    return ",".join(str(each) for each in np.ravel(np.asarray(value, dtype=object)))
