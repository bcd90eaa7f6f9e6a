"""The Python package beside the command, as CSV. MUMHORS names the binary."""

import os
import statistics
import subprocess
import time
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


if __name__ == "__main__":
    overhead = call_milliseconds()
    print("time of sweep over the command's,overhead of a call in ms")
    print(f"{sweep_over_command():.3f},{overhead:.2f}")
