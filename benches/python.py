"""The Python package beside the command, as CSV. MUMHORS names the binary."""

import os
import statistics
import subprocess
import time
import warnings
from collections.abc import Callable

import mumhors

ROUNDS, CALLS = 9, 500


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def sweep_over_command() -> float:
    """The two run in turn, since a shared machine's speed drifts."""
    command = [os.environ["MUMHORS"], "sweep", "--engine=counts", "--trials=4", "--json", "-q"]

    def ratio() -> float:
        of_package = seconds(lambda: mumhors.sweep(engine="counts", trials=4))
        return of_package / seconds(lambda: subprocess.check_output(command))

    return statistics.median(ratio() for _ in range(ROUNDS))


def call_milliseconds() -> float:
    """At rt = 1 there is nothing to model, so all of this time is overhead."""
    return 1e3 * statistics.median(seconds(lambda: mumhors.predict(rt=1)) for _ in range(CALLS))


def spill(rows: list[int]) -> list[int]:
    if rows[0] + rows[1] <= 28:
        return [rows[0] + rows[1], *rows[2:]]
    rows.remove(min(rows))
    return rows


def rule_in_baselines() -> float:
    """A sweep with a rule in Python, on one thread."""
    bench = "cargo bench --quiet --locked --package mumhors-benches --bench engines".split()

    def speed() -> float:
        alone = os.environ | {"MUMHORS_BENCH_BASELINE": "1"}
        baseline, start = float(subprocess.check_output(bench, env=alone)), time.perf_counter()
        row = mumhors.sweep(rt=6, evict=spill, trials=4, threads=1).iloc[0]
        nanoseconds = 1e9 * (time.perf_counter() - start) / (row.trials * row.signed_mean)
        return baseline / float(nanoseconds)

    return statistics.median(speed() for _ in range(ROUNDS))


if __name__ == "__main__":
    warnings.simplefilter("ignore", mumhors.Caution)
    overhead = call_milliseconds()
    print("time of sweep over the command's,overhead of a call in ms,spill rule in baselines")
    print(f"{sweep_over_command():.3f},{overhead:.2f},{rule_in_baselines():.2f}")
