"""Recomputes the last column of tails.csv with mpmath, sharing no code or algorithm with the library.

Run as `python3 tails.py` in this folder; it takes some minutes. The beta tail is a continued fraction,
and its average over the leverage is mpmath's quadrature in the log odds, split at the kinks.
"""
import csv

from mpmath import exp, fabs, log, log1p, loggamma, mp, mpf, quad, sqrt

HALF = mpf(1) / 2


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def beta_cdf(a, b, x, rest):
    """I_x(a, b), where rest = 1 - x, by Lentz's method."""
    if x <= 0 or rest <= 0:
        return mpf(x > 0)
    if x > (a + 3) / (a + b + 4) or (a > b and rest < 3 / (a + b + 4)):
        if not (b > a and x < 3 / (a + b + 4)):
            return 1 - fraction(b, a, rest, x)
    return fraction(a, b, x, rest)


def fraction(a, b, x, rest):
    value, c, d, k = mpf(1), mpf(1), mpf(0), 0
    while True:
        k += 1
        m = k // 2
        top = -(a + m) * (a + b + m) if k % 2 else m * (b - m)
        term = top * x / ((a + k - 1) * (a + k))
        d, c = 1 / (1 + term * d), 1 + term / c
        value *= c * d
        if k % 2 and fabs(c * d - 1) < mpf(10) ** -24:
            return exp(a * log(x) + b * log(rest) - log_beta(a, b)) / (a * value)


def threshold(name, n, p, x, g):
    """The residual share at which the statistic equals x, and one minus it."""
    nu = n - p - 2
    if name in ("wk2", "dffits", "t"):
        odds = {"wk2": x / g, "dffits": x * x / g, "t": x * x}[name] / nu
        return odds / (1 + odds), 1 / (1 + odds)
    if name == "covratio":
        rest = nu / (nu + 1) * (x / (1 + g)) ** (1 / (p + 1))
        return 1 - rest, rest
    if name == "hadi":
        share = (x - g) / (p + 1 + (x - g) / (1 + g)) if x > g else 0
    else:
        share = {"r": x * x, "u": x * x * (1 + g), "cook": x * (p + 1) / g}[name] / (nu + 1)
    return share, 1 - share


def kinks(name, n, p, x):
    m = x - p - 1
    if name == "hadi":
        root = sqrt(max(0, m * m - 4 * (p + 1)))
        return [x, (m + root) / 2, (m - root) / 2]
    if name == "covratio":
        return [x * ((n - p - 2) / (n - p - 1)) ** (p + 1) - 1]
    return {"cook": [x * (p + 1) / (n - p - 1)], "u": [(n - p - 1) / x / x - 1]}.get(name, [])


def tail(name, n, p, upper, x):
    a, b = p / 2, (n - p - 1) / 2
    if name in ("leverage", "v"):
        rest = (x * x if name == "v" else 1 - x) * n / (n - 1)
        return beta_cdf(b, a, rest, 1 - rest) if upper == (name == "leverage") else beta_cdf(a, b, 1 - rest, rest)

    def given(g):
        share, rest = threshold(name, n, p, x, g)
        shape = (n - p - 2) / 2
        return beta_cdf(shape, HALF, rest, share) if upper != (name == "covratio") else beta_cdf(HALF, shape, share, rest)

    if name in ("r", "t"):
        return given(mpf(1))
    normaliser = log_beta(a, b)

    def integrand(s):
        weight = a * s - (a + b) * log1p(exp(s)) - normaliser
        return exp(weight) * given((1 + n * exp(s)) / (n - 1)) if weight > -400 else mpf(0)

    # A scan finds where the mass lies; the quadrature then gets short intervals there.
    spread = min(1, sqrt(1 / a + 1 / b))
    cuts = [log(((n - 1) * g - 1) / n) for g in kinks(name, n, p, x) if (n - 1) * g > 1]
    grid = sorted([log(a / b) + 3 * spread * k for k in range(-220, 221)] + cuts + [c + d / 999 for c in cuts for d in (-9, 9)])
    heights = [integrand(s) for s in grid]
    peak = max(heights)
    live = [i for i, h in enumerate(heights) if h > peak * mpf(10) ** -20]
    grid = grid[max(0, live[0] - 1):live[-1] + 2]
    total = 0
    for low, high in zip(grid, grid[1:]):
        with mp.workdps(20):
            rule = "tanh-sinh" if any(low - 1 < c < high + 1 for c in cuts) else "gauss-legendre"
            total += quad(lambda t: precise(integrand, low, high, t, peak), [0, 1], method=rule)
    return total * peak


def precise(f, low, high, t, peak):
    with mp.workdps(DIGITS):
        return f(low + t * (high - low)) * (high - low) / peak


DIGITS = mp.dps = 45
with open("tails.csv") as file:
    header, *rows = csv.reader(file)
for row in rows:
    name, n, p, side, x = row[:5]
    row[5] = mp.nstr(tail(name, mpf(n), mpf(p), side == "upper", mpf(float(x))), 17)
    print(*row, flush=True)
with open("tails.csv", "w") as file:
    csv.writer(file, lineterminator="\n").writerows([header, *rows])
