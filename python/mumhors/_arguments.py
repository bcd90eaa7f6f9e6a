"""Turns Python values into the text that the library reads. The library checks that text."""

from __future__ import annotations

import functools
import json
import numbers
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeAlias

from . import _native
from ._errors import refusal

if TYPE_CHECKING:
    import pandas as pd

Number: TypeAlias = SupportsFloat | str | None
Numbers: TypeAlias = Number | Iterable[SupportsFloat | str]
Names: TypeAlias = str | Iterable[str] | None
AnyPath: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = AnyPath | Iterable[AnyPath]
Rule: TypeAlias = Callable[..., int | Sequence[int] | Sequence[tuple[int, int]]]
NamedRules: TypeAlias = Mapping[str, Rule]
Rules: TypeAlias = str | Rule | NamedRules | Iterable[str | Rule | NamedRules] | None
ExtraBytes: TypeAlias = Number | Mapping[str, SupportsFloat | str]
Points: TypeAlias = "AnyPath | pd.DataFrame | pd.Series[Any] | None"

LISTS = {"Wholes", "Numbers", "Names", "Paths"}


@functools.cache
def kinds(question: str) -> dict[str, str]:
    """The type of each input's value."""
    (inputs,) = (it["inputs"] for it in json.loads(_native.questions()) if it["name"] == question)
    return {each["name"]: each["kind"] for each in inputs}


def pieces(keyword: str, kind: str, value: object) -> list[str] | None:
    """The value as pieces of text, or None if it is a switch that is off."""
    value = plain(value)
    if kind == "Switch":
        if not isinstance(value, bool):
            raise refusal(keyword, f"must be True or False, not {type(value).__name__}")
        return [] if value else None
    one = path if kind in ("Path", "Paths") else text
    if (
        kind == "Path"
        or isinstance(value, str | bytes | Mapping)
        or not isinstance(value, Iterable)
    ):
        return [one(keyword, value)]
    if kind not in LISTS:
        raise refusal(keyword, "takes one value; call the function once for each")
    # One more than a list may hold is enough to refuse it, and an endless one then ends.
    values = [plain(each) for each in islice(value, _native.MOST_VALUES + 1)]
    return [one(keyword, each) for each in values]


def plain(value: Any) -> object:  # noqa: ANN401
    """NumPy's scalars and arrays, and pandas's columns, as Python's own values."""
    return value.tolist() if hasattr(value, "tolist") else value


def text(keyword: str, value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or not isinstance(value, numbers.Number | SupportsFloat):
        raise refusal(keyword, f"takes numbers or text, not {type(value).__name__}")
    try:
        if isinstance(value, numbers.Integral):
            return str(value)
        number = float(value)  # type: ignore[arg-type]
    except (OverflowError, TypeError, ValueError) as cause:
        raise refusal(keyword, f"cannot take that number: {cause}") from None
    # A whole number is a float wherever it has shared a row with one.
    return str(int(number)) if number.is_integer() and abs(number) < 2**64 else repr(number)


def path(keyword: str, value: object) -> str:
    if not isinstance(value, str | bytes | os.PathLike):
        taken = "a DataFrame, a row of one, or a path" if keyword == "points" else "a path"
        keyword = "directory" if keyword == "dir" else keyword
        raise refusal(keyword, f"takes {taken}, not {type(value).__name__}")
    return os.fsdecode(value)


def points_as_csv(points: object) -> str | None:
    """None unless the points are a DataFrame, or one row of one."""
    import pandas as pd

    if isinstance(points, pd.Series):
        points = points.to_frame().T
    if not isinstance(points, pd.DataFrame):
        return None
    in_index = [name for name in points.index.names if name and name not in points.columns]
    return (points.reset_index(in_index) if in_index else points).to_csv(index=False)
