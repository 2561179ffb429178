#!/usr/bin/env python3
"""Writes src/test/resources/reference/life-limits.plan: limits, regions and tests of life models, by SciPy.

Nothing here shares a method with Relplan. Likelihoods come from scipy.stats, maxima from a search without derivatives,
profiles from solving each figure for the intercept, and exact limits from a double integral over the two parameters.
Run it from the project's root, after survreg.R; it takes a few minutes.
"""
import csv
import math

import numpy as np
from scipy import integrate, optimize, special, stats

FOLDER = "src/test/resources/reference/"
STANDARD = {"weibull": stats.gumbel_l, "lognormal": stats.norm, "loglogistic": stats.logistic, "normal": stats.norm}
Z = stats.norm.ppf(0.975)
lines = ["# Written by scripts/reference/life-limits.py.", 'data mixed from "mixed-censoring.csv"']


def demand(what, value, unit="", tolerance="1e-6"):
    lines.append(f"require {what} == {value:.10g}{unit} within {tolerance} relative")


def highest(function, start):
    found = optimize.minimize(lambda p: -function(p), start, method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-12})
    return found.x, -found.fun


def root(function, low, high):
    return optimize.brentq(function, low, high, xtol=1e-11)


with open(FOLDER + "mixed-censoring.csv") as file:
    rows = np.array([[float(cell or "inf") for cell in row] for row in list(csv.reader(file))[1:]])


class Model:
    """A power rule in voltage. Normal lives are in thousands of hours, so that every parameter is near 1."""

    def __init__(self, name, chosen=rows):
        self.name, self.standard = name, STANDARD[name]
        self.y = (lambda t: t / 1000) if name == "normal" else np.log
        self.voltage, _, lower, upper, self.count = chosen.T
        self.timed = lower == upper
        self.lower = np.where(lower == 0, -np.inf, self.y(np.maximum(lower, 1e-300)))
        self.upper = self.y(upper)

    def of_locations(self, location, log_spread):
        low, high = (self.lower - location) / math.exp(log_spread), (self.upper - location) / math.exp(log_spread)
        with np.errstate(all="ignore"):
            between = np.log(self.standard.sf(low) - self.standard.sf(high))
            return self.count @ np.where(self.timed, self.standard.logpdf(low) - log_spread, between)

    def __call__(self, at_use, power, log_spread):
        return self.of_locations(at_use - power * np.log(self.voltage / 9), log_spread)


def check_likelihood(name):
    model = Model(name)
    normal, standard = name == "normal", model.standard
    best, top = highest(lambda p: model(*p), [2 if normal else 7.5, 1, -0.3])
    life = (lambda y: 1000 * y) if normal else math.exp
    age = model.y(700.0)

    def limits(fall, centre, reach):
        return [root(lambda v: fall(v) - Z * Z / 2, centre, centre + side * reach) for side in (-1, 1)]

    def by_location(location, centre, reach):
        return limits(lambda v: top - highest(lambda p: model(location(v, math.exp(p[1])), *p), best[1:])[1], centre, reach)

    def both(what, values, unit):
        for side, value in zip(("lower", "upper"), sorted(values)):
            demand(f"({what}).{side}", value, unit)

    def mean_shift(s):
        if name == "loglogistic":
            return math.log(math.pi * s / math.sin(math.pi * s)) if s < 1 else math.inf
        return {"weibull": special.gammaln(1 + s), "lognormal": s * s / 2, "normal": 0}[name]

    def log_hazard(z, s):
        return standard.logpdf(z) - standard.logsf(z) - math.log(s * (1000 if normal else 700))

    spread = math.exp(best[2])
    z_age = (age - best[0]) / spread
    z_tenth = standard.ppf(0.1)
    lines.extend(["", f"let {name}-fit = fit {name} power-rule(voltage) to mixed"])
    found = by_location(lambda v, s: v - s * z_tenth, best[0] + spread * z_tenth, 1)
    both("predict life at 9 V with fraction = 10%", map(life, found), " h")
    found = by_location(lambda v, s: v - mean_shift(s), best[0] + mean_shift(spread), 1)
    both("predict mean-life at 9 V", map(life, found), " h")
    both("predict reliability at 9 V with time = 700 h", standard.sf(by_location(lambda v, s: age - s * v, z_age, 1.2)), "")
    found = by_location(lambda v, s: age - s * root(lambda z: log_hazard(z, s) - v, -20, 8), log_hazard(z_age, spread), 1.1)
    both("predict failure-rate at 9 V with time = 700 h", np.exp(found), " per h")
    found = limits(lambda v: top - highest(lambda p: model(p[0], v, p[1]), best[::2])[1], best[1], 1)
    both(f"{name}-fit.P", np.array(found) * (1000 if normal else 1), " h" if normal else "")
    if not normal:
        both("predict acceleration at 9 V against 27 V", 3 ** np.array(found), "")

    second = {"normal": lambda s: f"{1000 * s:.15g} h", "lognormal": lambda s: f"{s:.15g}"}.get(name, lambda s: f"{1 / s:.15g}")
    point = f"[{life(best[0] + 0.15):.15g} h, {second(spread * 0.93)}]"
    there = highest(lambda p: model(best[0] + 0.15, p[0], math.log(spread * 0.93)), best[1:2])[1]
    demand(f"(region at 9 V with point = {point}).likelihood", math.exp(there - top))

    levels = sorted(set(model.voltage))
    index = np.searchsorted(levels, model.voltage)
    start = [best[0] - best[1] * math.log(v / 9) for v in levels]
    common = highest(lambda p: model.of_locations(p[index], p[3]), start + [best[2]])[1]
    apart = sum(highest(lambda p: Model(name, rows[index == i]).of_locations(*p), [start[i], best[2]])[1] for i in range(3))
    demand("(diagnose).lack-of-fit.statistic", 2 * (common - top))
    demand("(diagnose).common-shape.p-value", stats.chi2.sf(2 * (apart - common), 2))


def check_exact():
    """With a flat prior on ln(life) and the slope, the posterior of a location model is its conditional confidence."""
    voltage, failures, mean = np.array([[10, 1, 310], [20, 1, 85], [30, 2, 9], [45, 3, 4.5]]).T
    lines.extend(["", "data few {", "  voltage in V, failures, mean-life in h"])
    lines.extend(f"  {v:g}, {r:g}, {m:g}" for v, r, m in zip(voltage, failures, mean))
    lines.extend(["}", "let exact = fit power-rule with confidence = 99%"])

    def mass(use, life_to=20.0, power_to=40.0):
        def density(shift, power):
            logs = 2.8 + shift - power * np.log(voltage / 28.5)
            return math.exp(25 - failures @ (logs + mean * np.exp(-logs)))

        def inner(power):
            end = min(50, life_to - 2.8 + power * math.log(use / 28.5)) if use else 50
            return integrate.quad(density, -4, end, (power,), epsabs=1e-14, points=[min(0, end)])[0] if end > -4 else 0

        return integrate.quad(inner, -20, power_to, epsabs=1e-13, epsrel=1e-11, limit=200, points=[min(3, power_to)])[0]

    total = mass(None)
    for side, share in (("lower", 0.005), ("upper", 0.995)):
        demand(f"exact.P.{side}", root(lambda p: mass(None, power_to=p) / total - share, -3, 10), "", "1e-8")
        for use in (25, 0.5):
            log_life = root(lambda y: mass(use, life_to=y) / total - share, -5, 40)
            demand(f"(predict mean-life at {use} V with confidence = 99%).{side}", math.exp(log_life), " h", "1e-7")


def check_shifted():
    """With no stress, the failures after the first give chi-square limits, and the threshold's error is 1/(n rate)."""
    times, units = np.array([112, 131, 150, 204, 260.0]), 8
    lines.extend(["", "data late {", "  time in h, status, count"] + [f"  {t:g}, failed, 1" for t in times])
    lines.extend(["  260, suspended, 3", "}", "let shifted = fit shifted-exponential"])
    total = (times - times[0]).sum() + 3 * (times[-1] - times[0])
    excess = total / 4
    error = excess / units
    threshold = times[0] - error
    demand("shifted.threshold.lower", threshold - Z * error, " h", "1e-9")
    demand("shifted.rate.upper", stats.chi2.isf(0.025, 8) / (2 * total), " per h", "1e-9")
    for side, sign, share in (("lower", -1, 0.975), ("upper", 1, 0.025)):
        distance = 2 * total / stats.chi2.ppf(share, 8) - excess

        def limit(k):
            return threshold + k * excess + sign * math.hypot(Z * error, k * distance)

        demand(f"(predict mean-life).{side}", limit(1), " h", "1e-9")
        demand(f"(predict life with fraction = 30%).{side}", limit(-math.log(0.7)), " h", "1e-9")
        demand(f"(predict reliability with time = 200 h).{side}", math.exp(-root(lambda k: limit(k) - 200, 0, 9)), "", "1e-9")


for distribution in STANDARD:
    check_likelihood(distribution)
check_exact()
check_shifted()
with open(FOLDER + "life-limits.plan", "w") as file:
    file.write("\n".join(lines) + "\n")
