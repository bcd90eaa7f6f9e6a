"""Rows from the library as a DataFrame."""

from __future__ import annotations

import json
from typing import Any

import numpy as np
import pandas as pd

from . import _native

TEXT = pd.StringDtype()


def frame(job: _native.Job) -> pd.DataFrame | None:
    """None if the job gave no rows."""
    if (text := job.rows()) is None:
        return None
    rows = json.loads(text)
    if not (columns := job.columns()):
        # A sketch gives one tally, and the bytes that it sent.
        tally = pd.DataFrame(rows).convert_dtypes()
        tally.attrs["serial"] = job.serial()
        return tally
    typed = {name: column([row[name] for row in rows], *kind) for name, *kind in columns}  # type: ignore[arg-type]
    return pd.DataFrame(typed, copy=False)


def column(values: list[Any], kind: str, is_optional: bool) -> object:
    if kind == "Number":
        return np.array(values, dtype=np.float64)
    if kind == "Text":
        return pd.array(values, dtype=TEXT)
    if kind == "Truth":
        return pd.array(values, dtype="boolean") if is_optional else np.array(values, dtype=bool)

    present = [value or 0 for value in values] if is_optional else values
    # Only a seed, or the size of an absurd key, is too large for the usual type.
    largest = max(present, default=0)
    if largest >= 2**64:
        return np.array(values, dtype=object)
    whole = np.array(present, dtype=np.int64 if largest < 2**63 else np.uint64)
    if not is_optional:
        return whole
    return pd.arrays.IntegerArray(whole, np.array([value is None for value in values], dtype=bool))
