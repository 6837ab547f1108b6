"""The hindcast in vectorised NumPy, as the baseline for benches/page/hindcast.mjs.

It does the product's work with the product's short cuts: float32, arrays across replicates, no
work for closed months, one run from April for the root search, and partition in place of sorting.
Reading the tables is not timed. Prints JSON: the times in milliseconds, and each year's median.
"""

import csv
import json
import math
import sys
import time
from collections import defaultdict
from pathlib import Path

import numpy as np

DATA = Path(__file__).parent.parent / "data"
REPLICATES, YEARS, EARLY_YEARS = 20_000, range(1978, 2013), range(1978, 1984)
SURVIVAL, DROPOFF, FLOOR, EARLY_SHARE = 1 - 0.018, 0.05, 0.035, 0.33
SEASONS = {
    ("commercial", "SF"): (5, 10),
    ("commercial", "MO"): (5, 9),
    ("recreational", "SF"): (4, 11),
    ("recreational", "MO"): (4, 9),
}
EARLY = "early"


def table(name):
    with open(DATA / f"{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


def by_stratum(name):
    rows = (row for row in table(name) if row["area"] in ("SF", "MO"))
    return {(int(r["year"]), int(r["month"]), r["sector"], r["area"]): r for r in rows}


def read():
    """Each stratum's estimates, and each year's open months as lists of fisheries."""
    effort, rules = by_stratum("effort"), by_stratum("regulations")
    lengths = {int(r["month"]): (float(r["mean"]), float(r["sd"])) for r in table("winter_size_at_age")}
    pools = defaultdict(list)
    for (year, month, *fishery), row in by_stratum("winter_contact_rates").items():
        first, last = SEASONS[tuple(fishery)]
        if year <= 2012 and first <= month <= last:
            days = float(effort[(year, month, *fishery)]["effort"])
            pools[(month, *fishery)].append(float(row["contact_rate"]) / days)
    years = {year: defaultdict(list) for year in YEARS}
    for key, row in sorted(effort.items()):
        year, month, sector, area = key
        if year in YEARS:
            (first, last), (mean, sd) = SEASONS[sector, area], lengths[month]
            early = sector == "recreational" and month < 4
            source = EARLY if early else (min(max(month, first), last), sector, area)
            legal = max(FLOOR, math.erfc((float(rules[key]["size_limit"]) - mean) / sd / 2**0.5) / 2)
            shares = legal, (1 - legal) * float(rules[key]["release_mortality"]), DROPOFF
            deaths = [float(row["effort"]) * share for share in shares]
            years[year][month].append((source, sector == "recreational", deaths))
    return {key: np.float32(pool) for key, pool in pools.items()}, years


def advance(months, rates, first):
    """Yields each open month's fisheries, their pressure by sector, and the fish exposed."""
    alive, previous = np.ones(REPLICATES, np.float32), first
    for month, fisheries in months.items():
        if month >= first:
            alive *= SURVIVAL ** (month - previous)
            previous = month
            sectors = {}
            for source, recreational, deaths in fisheries:
                own = rates[source] * sum(deaths)
                if recreational in sectors:
                    sectors[recreational] += own
                else:
                    sectors[recreational] = own
            pressure = sectors[0] + sectors[1] if len(sectors) == 2 else sectors[recreational]
            exposed = alive / np.maximum(pressure, 1) if pressure.max() > 1 else alive
            alive = alive - pressure * exposed
            yield fisheries, sectors, exposed


def solve_early(years, rates):
    """The secant method on every replicate and year at once."""
    later = np.zeros((len(EARLY_YEARS), REPLICATES), np.float32)
    landed, killed = np.zeros((2, 2, len(EARLY_YEARS), 1), np.float32)
    for row, year in enumerate(EARLY_YEARS):
        for fisheries, _, exposed in advance(years[year], rates, 4):
            for source, recreational, deaths in fisheries:
                if recreational:
                    later[row] += rates[source] * deaths[0] * exposed
        for month in (2, 3):
            for _, _, deaths in years[year].get(month, []):
                landed[month - 2, row] += deaths[0]
                killed[month - 2, row] += sum(deaths)

    def excess(rate):
        march = np.maximum(1 - rate * killed[0], 0) * SURVIVAL
        april = march * np.maximum(1 - rate * killed[1], 0) * SURVIVAL
        early = rate * (landed[0] + landed[1] * march)
        return (early / (early + later * april + 1e-30)).mean(axis=0) - EARLY_SHARE

    before, before_excess = 0, -EARLY_SHARE
    rate = later.sum(axis=0) * (EARLY_SHARE / (1 - EARLY_SHARE) / landed.sum())
    for _ in range(20):
        now = excess(rate)
        moving = (np.abs(now) > 1e-6) & (now != before_excess)
        if not moving.any():
            break
        step = np.divide(now * (rate - before), now - before_excess, np.zeros_like(now), where=moving)
        before, before_excess, rate = rate, now, rate - step
    return rate


def hindcast(pools, years):
    random = np.random.default_rng(1)
    rates = {key: pool[random.integers(len(pool), size=REPLICATES)] for key, pool in pools.items()}
    rates[EARLY] = solve_early(years, rates)
    by_sector = np.zeros((2, len(YEARS), REPLICATES), np.float32)
    causes = np.zeros((len(YEARS), 3))
    for row, year in enumerate(YEARS):
        for fisheries, sectors, exposed in advance(years[year], rates, 2):
            for recreational, pressure in sectors.items():
                by_sector[int(recreational), row] += pressure * exposed
            for source, _, deaths in fisheries:
                causes[row] += np.multiply(deaths, rates[source] @ exposed / REPLICATES)
    total = by_sector[0] + by_sector[1]
    return {
        "chances": [np.count_nonzero(total > level, axis=1) / REPLICATES for level in (0.17, 0.25)],
        "rate": np.quantile(total, [0.16, 0.5, 0.84], axis=1, overwrite_input=True),
        "sectors": np.median(by_sector, axis=2, overwrite_input=True),
        "causes": causes,
    }


def main():
    pools, years = read()
    times = []
    for _ in range(int(sys.argv[1]) + 1):
        start = time.perf_counter()
        result = hindcast(pools, years)
        times.append((time.perf_counter() - start) * 1000)
    print(json.dumps({"times": times[1:], "medians": result["rate"][1].tolist()}))


main()
