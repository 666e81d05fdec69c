"""Writes grubbs.csv and products.csv, by methods that the library does not use. It needs SciPy and mpmath."""
import mpmath as mp
import numpy as np
from scipy import optimize, special

NODES, WEIGHTS = np.polynomial.legendre.leggauss(48)


def beyond_one(n, c):
    """The chance that one given row is more than c standard deviations above the mean."""
    return special.betainc((n - 2) / 2, 0.5, np.clip(1 - c * c * n / (n - 1) ** 2, 0, 1)) / 2


def beyond(n, above, below, depth):
    """The chance that any row is over `above` or under -`below`, for arrays of them; a `below` of 1e6 is no limit.

    It conditions on the row that is furthest past its limit. The others are then a sample of n - 1, whose limits follow from that row.
    """
    total = n * (beyond_one(n, above) + beyond_one(n, below))
    top = (n - 1) / np.sqrt(n)
    for near, far in ((above, below), (below, above)) if depth and n > 3 else ():
        ratio = far / near
        # The x past which a second row cannot be as far out: on the same side, or on the other.
        same = np.sqrt((n - 1) * (n - 2) / (2 * n))
        other = np.sqrt((n - 1) / (1 + ratio**2 + (1 - ratio) ** 2 / (n - 2)))
        ends = [near, np.maximum(near, np.minimum(same, other)), np.maximum(near, np.maximum(same, other))]
        for start, end in zip(ends, ends[1:]):
            live = end > start
            if not live.any():
                continue
            width = (end - start)[live, None]
            t = (NODES + 1) / 2
            x = end[live, None] - width * t * t
            density = (1 - (x / top) ** 2) ** ((n - 4) / 2) / (top * special.beta(0.5, (n - 2) / 2))
            s = np.sqrt((n - 1 - x * x * n / (n - 1)) / (n - 2))
            inner = beyond(n - 1, (x * n / (n - 1) / s).ravel(), ((x * ratio[live, None] - x / (n - 1)) / s).ravel(), depth - 1)
            total[live] -= n * (density * inner.reshape(x.shape) * width * t) @ WEIGHTS
    return total


def grubbs(n, alpha, sides):
    tail = lambda g: beyond(n, np.array([g]), np.array([g if sides == 2 else 1e6]), 4)[0]
    bound = optimize.brentq(lambda g: sides * n * beyond_one(n, g) - alpha, 0, n, xtol=1e-14)
    return optimize.brentq(lambda g: tail(g) - alpha, 0.93 * bound, 1.001 * bound, xtol=1e-13)


def dfbetas(n, p, x, upper):
    nu = mp.mpf(n - p - 2)
    a, b = mp.mpf(1) / 2, (nu + 1) / 2

    def integrand(s):
        odds = x * x / (nu * mp.exp(s))
        tail = mp.betainc(nu / 2, a, 0, 1 / (1 + odds), regularized=True) if upper else mp.betainc(a, nu / 2, 0, odds / (1 + odds), regularized=True)
        return tail * mp.exp(a * s) / (1 + mp.exp(s)) ** (a + b) / mp.beta(a, b)

    return mp.quad(integrand, mp.linspace(-200, 100, 301))


def mahalanobis(n, p, x, upper):
    share, a, b = x * n / mp.mpf(n - 1) ** 2, mp.mpf(p) / 2, mp.mpf(n - p - 1) / 2
    with mp.workdps(300):
        lower = mp.betainc(a, b, 0, share, regularized=True)
        return 1 - lower if upper else lower


with open("grubbs.csv", "w") as file:
    print("statistic,method,n,p,alpha,tail,value", file=file)
    for n in range(4, 25):
        for alpha in (0.5, 0.25, 0.1, 0.01):
            for sides, name in ((2, "grubbs"), (1, "grubbs-one-sided")):
                print(f"{name},exact,{n},0,{alpha},upper,{grubbs(n, alpha, sides):.11f}", file=file)

mp.mp.dps = 45
with open("products.csv", "w") as file:
    print("statistic,method,n,p,alpha,tail,value", file=file)
    cells = [(dfbetas, n, p, [(1e-12, False), (1e-3, False), (0.3, True), (far, True)]) for n, p, far in ((4, 1, 1e12), (1004, 1000, 1e6), (30, 5, 9), (200, 2, 2))]
    cells += [(mahalanobis, n, p, [(low, False), (high, True)]) for n, p, low, high in ((3, 1, 1e-24, 1.33), (36, 2, 1e-11, 28), (1002, 1000, 960, 999.99), (2000, 1000, 800, 1200), (10**9, 1, 1e-20, 50), (10**9, 1000, 750, 1330))]
    for law, n, p, points in cells:
        for x, upper in points:
            print(f"{law.__name__},exact,{n},{p},{mp.nstr(law(n, p, mp.mpf(x), upper), 17)},{'upper' if upper else 'lower'},{x}", file=file)
