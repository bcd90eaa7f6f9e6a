"""Gives the library's cautions as warnings."""

from __future__ import annotations

import sys
import warnings

from ._errors import Caution

# Each caution that was given, with the file and the line of the user's call.
given: set[tuple[str, str, int]] = set()


def warn(caution: str) -> None:
    """Warns once for each line of the user's program, unless a filter says otherwise.

    That is Python's own default. But Python forgets what it has shown whenever a library
    changes the filters, as pandas does, so a loop would repeat the same caution in every round.
    """
    depth, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        depth, frame = depth + 1, frame.f_back
    if not is_filtered(caution):
        place = (caution, frame.f_code.co_filename, frame.f_lineno)
        if place in given:
            return
        given.add(place)
    warnings.warn(caution, Caution, stacklevel=depth)


def is_filtered(caution: str) -> bool:
    """Whether a filter may ask for something other than the default for this caution."""
    return any(
        action != "default"
        and issubclass(Caution, category)
        and (pattern is None or pattern.match(caution))
        for action, pattern, category, _, _ in warnings.filters
    )
