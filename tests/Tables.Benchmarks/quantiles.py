"""Microseconds for each of 100,000 quantiles, and then for each of a reference file's, as the peer solves them."""

import sys
import timeit
from typing import Any

import numpy as np
import pandas as pd

import influence_tables as it


def each(cells: Any) -> float:
    groups = [(name, *group[["n", "p", "alpha"]].to_numpy().T) for name, group in cells.groupby("statistic")]
    seconds = min(timeit.repeat(lambda: [it.critical_value(*group) for group in groups], number=1, repeat=5))
    return seconds / len(cells) * 1e6


place = np.arange(100_000) % 50_000
many = pd.DataFrame({"statistic": np.repeat(["hadi", "wk2"], 50_000), "n": 13 + place // 10, "p": 1 + place % 10})
grid = pd.read_csv(sys.argv[1]).query("statistic in ('hadi', 'wk2') and method == 'exact' and n - p > 2")
print(each(many.assign(alpha=0.05)), each(grid))
