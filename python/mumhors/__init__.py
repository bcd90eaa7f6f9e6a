"""Simulate, size and check MUM-HORS, a post-quantum multiple-time signature for tiny devices.

This is unaudited research code. Each function is a command of `mumhors`, with a keyword for each
flag. It returns a pandas DataFrame whose columns are the command's JSON fields.

    rows = mumhors.sweep(t=[256, 1024], k=25, rt=range(2, 15), messages=2**16, out="study")
    mumhors.plot("study", "utilization")

A list takes a number, any iterable, or the command line's text, such as "2..14". None is the
default, which is the paper's setting unless the function says otherwise.
"""

from ._errors import Caution, Change, Error, RequestError
from ._native import VERSION
from ._questions import (
    avr,
    channel,
    costs,
    merge,
    predict,
    recommend,
    reproduce,
    security,
    solve,
    sweep,
    tail,
)
from ._stored import caption, load, plot, report

__version__ = VERSION
__all__ = [
    "Caution",
    "Change",
    "Error",
    "RequestError",
    "avr",
    "caption",
    "channel",
    "costs",
    "load",
    "merge",
    "plot",
    "predict",
    "recommend",
    "report",
    "reproduce",
    "security",
    "solve",
    "sweep",
    "tail",
]
