"""Draws a diagnosis."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._engine import Frame

_USUAL = ["t", "leverage", "cook"]
_MOST_LABELS = 10


def draw(frames: dict[str, Frame], positions: Any, labels: Any, statistics: list[str] | None) -> Any:
    from matplotlib import pyplot

    rows, cutoffs = frames["rows"], frames["statistics"]
    known = cutoffs["statistic"].tolist()
    chosen = statistics or [name for name in _USUAL if name in known] or known[:len(_USUAL)]
    if unknown := [name for name in chosen if name not in known]:
        raise ValueError(f"there is no statistic {unknown[0]!r} here. Choose from {', '.join(known)}.")

    marks = (rows["outlier"], np.unique(frames["notable"]["row"]), labels)
    lines = len(chosen) // 2 + 1
    figure = pyplot.figure(figsize=(9, 3.2 * lines), constrained_layout=True)
    panel = figure.add_subplot(lines, 2, 1, xlabel="fitted", ylabel="residual")
    panel.axhline(0, color="grey", linewidth=0.8)
    _scatter(panel, rows["fitted"], rows["residual"], *marks)
    for number, name in enumerate(chosen, 2):
        sizes = np.abs(rows[name])
        title = f"|{name}|" if any(rows[name] < 0) else name
        panel = figure.add_subplot(lines, 2, number, xlabel="position, from 0", ylabel=title)
        for side in ("lower", "upper"):
            if np.isfinite(cutoff := cutoffs[side][known.index(name)]):
                panel.axhline(cutoff, color="grey", linestyle="--", linewidth=0.8)
        _scatter(panel, positions, sizes, *marks)
    figure.suptitle("Outliers are red, notable rows ringed, and cut-offs dashed", fontsize="medium")
    return figure


def _scatter(panel: Any, x: Any, y: Any, is_outlier: Any, notable: Any, labels: Any) -> None:
    panel.plot(x[~is_outlier], y[~is_outlier], "o", color="#4477aa", markersize=3)
    panel.plot(x[is_outlier], y[is_outlier], "^", color="#cc3311", markersize=6)
    panel.plot(x[notable], y[notable], "o", color="black", fillstyle="none", markersize=11, markeredgewidth=0.7)
    panel.margins(0.08)
    for row in list(dict.fromkeys([*np.flatnonzero(is_outlier), *notable]))[:_MOST_LABELS]:
        label = str(labels[row]).replace("$", r"\$")
        panel.annotate(label, (x[row], y[row]), xytext=(7, -3), textcoords="offset points", fontsize="small")
