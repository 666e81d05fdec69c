"""Calls the engine, through the interface of engine/influence_tables.h."""

from __future__ import annotations

import ctypes
import functools
import os
import sys
import threading
from collections.abc import Generator, Mapping
from pathlib import Path
from typing import Any, Dict, List, Union

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Frame = Dict[str, NDArray[Any]]
Argument = Union[str, List[str], Floats, float, None]

_FOLDER = Path(__file__).with_name("engine")
_SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
_ERRORS = {1: ValueError, 2: ArithmeticError, 3: MemoryError}
_WHOLE, _FLAG, _TEXT = 1, 2, 3
_Watch = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p)


class _Vector(ctypes.Structure):
    _fields_ = [
        ("name", ctypes.c_char_p),
        ("numbers", ctypes.c_void_p),
        ("texts", ctypes.POINTER(ctypes.c_char_p)),
        ("number_count", ctypes.c_int64),
        ("text_count", ctypes.c_int64),
        ("type", ctypes.c_int64),
    ]


class _Result(ctypes.Structure):
    _fields_ = [("columns", ctypes.POINTER(_Vector)), ("count", ctypes.c_int64)]


_library = ctypes.CDLL(str(_FOLDER / f"loader{_SUFFIX}"))
_library.influence_last_error.restype = ctypes.c_char_p

if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_library.influence_before_fork,
        after_in_parent=functools.partial(_library.influence_after_fork, 0),
        after_in_child=functools.partial(_library.influence_after_fork, 1),
    )


def call(request: str, arguments: Mapping[str, Argument]) -> dict[str, Frame]:
    """Answers one request with frames of columns. An argument that is None is left out."""
    _check(_library.influence_open(os.fsencode(_FOLDER)))
    given = {name: _normal(value) for name, value in arguments.items() if value is not None}
    vectors = (_Vector * len(given))(*(_vector(name, value) for name, value in given.items()))
    result = ctypes.POINTER(_Result)()
    caught: list[BaseException] = []
    watcher = _watch_for_signals(caught)
    next(watcher)
    watch = _Watch(watcher.send) if threading.current_thread() is threading.main_thread() else None
    try:
        status = _library.influence_call(
            request.encode(), vectors, ctypes.c_int64(len(given)), watch, None, ctypes.byref(result))
        if caught:
            raise caught[0]
        _check(status)
        return _frames(result.contents)
    finally:
        _library.influence_free(result)


def floats(name: str, values: object) -> Floats:
    """Numbers as an array, with NaN for what is missing or masked."""
    array = np.asanyarray(values)
    if array.dtype.kind not in "biufO":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}.")
    try:
        if hasattr(values, "isna"):
            array = np.where(values.isna(), np.nan, array)
        numbers = array.astype(np.float64, copy=False)
        return np.asarray(numbers.filled(np.nan) if hasattr(numbers, "filled") else numbers)
    except (TypeError, ValueError) as failure:
        raise TypeError(f"{name} must hold real numbers: {failure}") from None


def data_frame(frame: Frame, index: Any = None) -> Any:
    """A pandas DataFrame, or a NumPy record array if pandas is not installed."""
    try:
        import pandas
    except ImportError:
        records: Any = np.rec
        return records.fromarrays(list(frame.values()), names=list(frame))
    return pandas.DataFrame(frame, index=index)


def _watch_for_signals(caught: list[BaseException]) -> Generator[int, object, None]:
    """Python runs signal handlers when the engine resumes this. A function could raise before its try began."""
    try:
        while True:
            yield 0
    except GeneratorExit:
        return
    except BaseException as interrupt:
        caught.append(interrupt)
    while True:
        yield 1


def _check(status: int) -> None:
    if status != 0:
        raise _ERRORS.get(status, RuntimeError)(_library.influence_last_error().decode(errors="replace"))


def _normal(value: str | list[str] | Floats | float) -> list[str] | Floats:
    if isinstance(value, (str, list)):
        return [value] if isinstance(value, str) else value
    return np.ascontiguousarray(value, dtype=np.float64)


def _vector(name: str, value: list[str] | Floats) -> _Vector:
    if isinstance(value, list):
        texts = (ctypes.c_char_p * (len(value) + 1))(*(str(text).encode(errors="replace") for text in value))
        return _Vector(name=name.encode(), texts=texts, text_count=len(value))
    return _Vector(name=name.encode(), numbers=value.ctypes.data, number_count=value.size)


def _frames(result: _Result) -> dict[str, Frame]:
    frames: dict[str, Frame] = {}
    for column in result.columns[:result.count]:
        frame, name = column.name.decode().split(".", 1)
        frames.setdefault(frame, {})[name] = _column(column)
    return frames


def _column(column: _Vector) -> NDArray[Any]:
    numbers = np.empty(column.number_count)
    ctypes.memmove(numbers.ctypes.data, column.numbers, numbers.nbytes)
    if column.type == _TEXT:
        texts = np.array([*(text.decode() for text in column.texts[:column.text_count]), None], dtype=object)
        return texts[np.nan_to_num(numbers, nan=-1).astype(np.intp)]
    if column.type == _FLAG:
        return np.asarray(numbers == 1)
    if column.type == _WHOLE and not np.isnan(numbers).any():
        return numbers.astype(np.int64)
    return numbers
