"""Calls the mumhors command line and reads its CSV. New code should import mumhors instead."""

import io
import os
import shutil
import subprocess
from pathlib import Path

import pandas as pd

# The tests set this, to run the notebooks at a small size.
QUICK = bool(os.environ.get("MUMHORS_QUICK"))


def program() -> str:
    """$MUMHORS, or the one on the PATH, or the one in an archive or a checkout."""
    root = Path(__file__).resolve().parent.parent
    found = os.environ.get("MUMHORS") or shutil.which("mumhors") or shutil.which(root / "mumhors")
    return str(found or root / "scripts" / "run")


def mumhors(command: str, **flags: object) -> pd.DataFrame:
    """`mumhors("sweep", rt="2..14")` runs `mumhors sweep --rt 2..14`."""
    words = [f"--{name.replace('_', '-')}={value}" for name, value in flags.items()]
    line = [program(), command, *words, "--format=csv", "--quiet"]
    done = subprocess.run(line, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return pd.read_csv(io.StringIO(done.stdout))
