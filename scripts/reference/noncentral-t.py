#!/usr/bin/env python3
"""Writes src/test/resources/reference/noncentral-t.csv: both tails of the noncentral t, by mpmath at 30 digits.

Each row is a tolerance-bound case: n specimens, a proportion under strength, and a t in one tail or the other.
Where the noncentrality is small enough, the quadrature is checked against the Poisson series of incomplete beta
functions, summed at 200 digits. Run it from the project's root; it needs mpmath and SciPy.
"""
import math

import mpmath as mp
import numpy as np
from scipy import optimize, special, stats

mp.mp.dps = 30


def log_integrand(u, df, delta, t):
    """The log of Phi(t s - delta) times the density of u = ln s, in doubles. It only places the panels."""
    half = df / 2
    constant = math.log(2) + half * math.log(half) - math.lgamma(half)
    return special.log_ndtr(t * np.exp(u) - delta) + constant + df * u - half * np.exp(2 * u)


def support(df, delta, t):
    grid = np.linspace(-200, 5, 4001)
    for _ in range(3):
        logs = log_integrand(grid, df, delta, t)
        kept = np.flatnonzero(logs > logs.max() - 60)
        grid = np.linspace(grid[max(kept[0] - 1, 0)], grid[min(kept[-1] + 1, 4000)], 4001)
    return grid


def rough_log_cdf(df, delta, t):
    grid = support(df, delta, t)
    return special.logsumexp(log_integrand(grid, df, delta, t)) + math.log(grid[1] - grid[0])


def cdf(df, delta, t):
    half = mp.mpf(df) / 2
    scale = rough_log_cdf(df, delta, t)
    constant = mp.log(2) + half * mp.log(half) - mp.loggamma(half) - scale

    def integrand(u):
        return mp.ncdf(t * mp.exp(u) - delta) * mp.exp(constant + df * u - half * mp.exp(2 * u))

    area, error = mp.quad(integrand, list(support(df, delta, t)[::400]), method="gauss-legendre", error=True)
    assert error < 1e-20
    return area * mp.exp(scale)


def series_cdf(df, delta, t):
    with mp.workdps(200):
        if t < 0:
            return 1 - series_cdf(df, -delta, -t)
        x, mean, total = mp.mpf(t) ** 2 / (mp.mpf(t) ** 2 + df), mp.mpf(delta) ** 2 / 2, 0
        for k in range(700):
            weight = (mp.mpf(delta) / mp.sqrt(2)) ** k * mp.exp(-mean) / mp.gamma(mp.mpf(k) / 2 + 1)
            total += weight * mp.betainc(mp.mpf(k + 1) / 2, mp.mpf(df) / 2, 0, x, regularized=True)
        return mp.ncdf(-delta) + total / 2


def near_quantile(df, delta, p):
    """A t of six digits whose lower tail is near p."""
    def gap(y):
        return rough_log_cdf(df, delta, math.sinh(y)) - math.log(p)

    return float(f"{math.sinh(optimize.brentq(gap, -100, 100, xtol=1e-7)):.6g}")


with open("src/test/resources/reference/noncentral-t.csv", "w") as out:
    print("degrees,noncentrality,t,side,tail", file=out)
    for n in (2, 3, 5, 30, 262, 5000, 100_000):
        for under in (0.7, 0.1, 0.01, 1e-9):
            delta = round(stats.norm.isf(under) * math.sqrt(n), 4)
            for p in (0.05, 1e-6, 1e-30):
                for side, sign in (("lower", 1), ("upper", -1)):
                    t = near_quantile(n - 1, sign * delta, p)
                    tail = cdf(n - 1, sign * delta, t)
                    if n in (2, 5) and under == 0.01:
                        assert abs(series_cdf(n - 1, sign * delta, t) / tail - 1) < 1e-18
                    print(f"{n - 1},{delta},{sign * t},{side},{mp.nstr(tail, 17)}", file=out)
