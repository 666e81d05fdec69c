"""Writes everyday-ranges.csv: the studentized range, tolerance factors and d2 and d3 at the edges of their domains.

It uses Gauss-Legendre panels in other variables than the library's trapezoid rules, and SciPy's chi-squared law.
"""

import itertools

import numpy as np
from scipy import optimize, special, stats


def panels(ends, count=24):
    points, weights = np.polynomial.legendre.leggauss(count)
    half = np.diff(ends)[:, None] / 2
    return (ends[:-1, None] + half * (points + 1)).ravel(), (half * weights).ravel()


def steps(low, high, centre, width):
    """Ends of panels, which are finer near a steep place."""
    fine = centre + width * np.linspace(-10, 10, 21)
    return np.unique(np.clip(np.concatenate([np.linspace(low, high, 49), fine]), low, high))


def range_density(w, n):
    z, weights = panels(np.linspace(-9, 9, 37), 16)
    half = w[:, None] / 2
    outside = np.minimum(special.ndtr(z - half) + special.ndtr(-z - half), 1 - 1e-16)
    return n * (n - 1) * np.exp((n - 2) * np.log1p(-outside) - z * z - half * half) @ weights / (2 * np.pi)


def range_tail(q, n, df):
    if df == np.inf:
        w, weights = panels(np.linspace(q, q + 12, 25))
        return range_density(w, n) @ weights
    w, weights = panels(steps(0, 18, q, q / np.sqrt(2 * df)))
    return (range_density(w, n) * special.gammainc(df / 2, df / 2 * (w / q) ** 2)) @ weights


def one_sided_tail(k, n, coverage):
    shift = np.sqrt(n) * special.ndtri(coverage)
    z, weights = panels(steps(max(-shift, -12), 12, np.sqrt(n) * k - shift, k))
    return (stats.norm.pdf(z) * stats.chi2.cdf((n - 1) * ((z + shift) / (np.sqrt(n) * k)) ** 2, n - 1)) @ weights


def two_sided_tail(k, n, coverage):
    z, weights = panels(np.linspace(0, 11, 45))
    low, high = np.zeros_like(z), np.full_like(z, 15)
    for _ in range(60):
        r = (low + high) / 2
        is_short = special.ndtr(z / np.sqrt(n) - r) + special.ndtr(-z / np.sqrt(n) - r) > 1 - coverage
        low, high = np.where(is_short, r, low), np.where(is_short, high, r)
    return 2 * (stats.norm.pdf(z) * stats.chi2.cdf((n - 1) * (r / k) ** 2, n - 1)) @ weights


def solve(tail, alpha, *given):
    root = optimize.brentq(lambda log: np.log(max(tail(np.exp(log), *given), 1e-300) / alpha), -9, 18, xtol=1e-14)
    return f"{np.exp(root):.13g}"


def main():
    print("statistic,n,df,df2,coverage,alpha,value")
    levels = [1e-6, 0.02, 0.5]
    for n, df, alpha in itertools.product([2, 3, 12, 150, 1000], [1, 2.5, 9, 300, 100000, np.inf], levels):
        print(f"studentized-range,{n},{df},,,{alpha},{solve(range_tail, alpha, n, df)}")
    for n, coverage, alpha in itertools.product([2, 3, 9, 70, 5000, 1000000], [0.5, 0.51, 0.9, 0.9999], levels):
        print(f"tolerance,{n},,,{coverage},{alpha},{solve(two_sided_tail, alpha, n, coverage)}")
        if (coverage, alpha) != (0.5, 0.5):
            print(f"tolerance-one-sided,{n},,,{coverage},{alpha},{solve(one_sided_tail, alpha, n, coverage)}")
    w, weights = panels(np.linspace(0, 18, 73))
    for n in (4, 7, 333, 3000, 10000):
        masses = range_density(w, n) * weights
        mean = masses @ w
        print(f"d2,{n},,,,,{mean:.13g}", f"d3,{n},,,,,{np.sqrt(masses @ (w - mean) ** 2):.13g}", sep="\n")


if __name__ == "__main__":
    main()
