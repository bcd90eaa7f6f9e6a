"""What the tests share. MUMHORS names the binary."""

import os
import subprocess
from pathlib import Path

import pytest

RUN = Path(__file__).parents[2] / "scripts" / "run"


@pytest.fixture(scope="session")
def mumhors():
    """Runs the program, and gives what it printed."""
    return lambda *words: subprocess.check_output([RUN, *map(str, words)], encoding="utf-8")


@pytest.fixture(scope="session")
def study(tmp_path_factory):
    """The results of scripts/run. It is slow, so tests that change them take a copy."""
    if finished := os.environ.get("MUMHORS_STUDY"):
        return Path(finished)
    work = tmp_path_factory.mktemp("study")
    subprocess.run([RUN], cwd=work, check=True)
    return work / "results"
