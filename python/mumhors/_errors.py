"""The exceptions, and the category of the warnings."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import pandas as pd

BAD_INPUT = {"request", "nothing_fits", "file"}


class Change(NamedTuple):
    """A change to a call that would mend its error, such as ("raise", "ram", "4096")."""

    action: str
    """One of add, set, raise, lower and remove."""
    keyword: str
    value: str | None
    """As text, which every keyword takes. None if no one value is known."""


class Error(Exception):
    """Any failure of mumhors. The message gives the cause, and then the mend."""

    __module__ = "mumhors"

    kind: str = "request"
    """One of request, nothing_fits, file, io, board, check and other."""
    keyword: str | None = None
    """The keyword whose value was refused, if it is one alone."""
    changes: tuple[Change, ...] = ()
    """The changes that the message suggests."""
    needs_all_changes: bool = False
    """Whether those changes work only together. Otherwise they are alternatives."""
    rows: pd.DataFrame | None = None
    """The rows that were finished before the failure, such as that of a failed check."""


class RequestError(Error, ValueError):
    """Bad input: a value, a file or a directory that the function cannot use."""

    __module__ = "mumhors"


class Caution(UserWarning):
    """The rows could mislead, some points were skipped, or the setting is unsafe."""

    __module__ = "mumhors"


def from_library(description: str) -> Error:
    fields = json.loads(description)
    error = (RequestError if fields["kind"] in BAD_INPUT else Error)(fields["message"])
    error.kind, error.keyword = fields["kind"], fields.get("keyword")
    error.changes = tuple(Change(*change) for change in fields.get("changes", ()))
    error.needs_all_changes = fields.get("needs_all_changes", False)
    return error


def refusal(keyword: str, problem: str) -> RequestError:
    error = RequestError(f"{keyword} {problem}")
    error.keyword = keyword
    return error
