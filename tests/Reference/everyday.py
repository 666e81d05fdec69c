"""Writes everyday-corners.csv: quantiles at the edges of the domains of the normal, t, chi-squared and F."""

import itertools
from multiprocessing import Pool

from mpmath import erfinv, exp, inf, log, log1p, loggamma, mp, mpf, quad, sqrt

mp.dps = 32


def log_density(df, df2):
    """That of log F."""
    a = mpf(df) / 2
    if df2 == inf:
        return lambda s, scale=a * log(a) - loggamma(a): scale + a * (s - exp(s))
    b = mpf(df2) / 2
    scale = a * log(a / b) + loggamma(a + b) - loggamma(a) - loggamma(b)
    return lambda s: scale + a * s - (a + b) * log1p(a / b * exp(s))


def ratio_point(df, df2, alpha, sign):
    """Newton's method on the log of the tail, which is concave in log F."""
    if df == inf:
        return 1 / ratio_point(df2, df, alpha, -sign)
    logs, width = log_density(df, df2), sqrt(mpf(2) / df + mpf(2) / df2)
    s = mpf(0)
    while True:
        ends = sorted(s + sign * width * step for step in (0, 0.25, 1, 2, 4, 8, 16, 32, 64, 128))
        ratio = quad(lambda u: exp(max(logs(u) - logs(s), -500)), ends)
        step = (logs(s) + log(ratio / alpha)) * ratio
        s += sign * min(step, 2 * width)
        if abs(step) < 1e-18:
            return exp(s)


def sampling(name, df, df2, alpha):
    sign, tail = (1, mpf(alpha)) if alpha <= 0.5 else (-1, 1 - mpf(alpha))
    if name == "normal":
        return sqrt(2) * erfinv(1 - 2 * mpf(alpha))
    if name == "student-t":
        return sign * sqrt(ratio_point(1, df, 2 * tail, 1) if tail < 0.25 else ratio_point(1, df, 1 - 2 * tail, -1))
    return df * ratio_point(df, inf, tail, sign) if name == "chi-squared" else ratio_point(df, df2, tail, sign)


def line(cell):
    name, df, df2, alpha = cell
    value = sampling(name, df, df2, alpha)
    fields = [name, "", df, df2, "", repr(alpha), mp.nstr(value, 18)]
    return ",".join("" if field is None else str(field).replace("+", "") for field in fields)


def main():
    levels = [1e-12, 0.003, 0.49999, 0.9, 1 - 2.0 ** -40]
    degrees = [1, 1.5, 2, 7, 23.9, 24, 61, 400, 10000, 1000000000]
    cells = [("normal", None, None, alpha) for alpha in levels]
    cells += itertools.product(["student-t", "chi-squared"], degrees, [None], levels)
    pairs = itertools.product([1, 3.3, 25, 60, 10000, 1000000000, inf], [1, 4, 50, 10000, 1000000000])
    cells += [("f", df, df2, alpha) for df, df2 in pairs for alpha in (1e-12, 0.3, 1 - 2.0 ** -40)]
    with Pool() as pool:
        print("statistic,n,df,df2,coverage,alpha,value", *pool.map(line, cells, 1), sep="\n")


if __name__ == "__main__":
    main()
