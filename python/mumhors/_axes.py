"""Scales, ticks and limits for a plot, on axes that may have the user's own data.

All that an axis keeps is defined at the top of this module, so that a figure can be pickled.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

from ._typesetting import typeset

Described = dict[str, Any]


def nines(share: Any) -> Any:  # noqa: ANN401
    """1 for 90%, 2 for 99%, and so on."""
    return -np.log10(np.maximum(1 - share, 1e-16))


def share_of(count: Any) -> Any:  # noqa: ANN401
    return 1 - 10.0**-count


class Ticks(ticker.Locator):
    """The library's ticks while the view is the library's, and otherwise the scale's usual ones."""

    def __init__(self, axis: Described) -> None:
        self.spacing, self.limits = axis["spacing"], axis["limits"]
        self.own = [value for value, _ in axis["ticks"]]

    def __call__(self) -> Sequence[float]:
        assert self.axis is not None, "matplotlib has set it"
        return self.tick_values(*sorted(self.axis.get_view_interval()))

    def tick_values(self, vmin: float, vmax: float) -> Sequence[float]:
        if np.allclose([vmin, vmax], self.limits, rtol=1e-9, atol=0):
            return self.own
        if self.spacing == "Nines":
            most = math.ceil(nines(vmax))
            return [share_of(count) for count in range(0, most + 1, 1 + most // 7)]
        if self.spacing == "Log":
            return ticker.LogLocator(numticks=7).tick_values(vmin, vmax)
        return ticker.MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(vmin, vmax)


class Labels(ticker.Formatter):
    def __init__(self, axis: Described) -> None:
        self.spacing, self.own = axis["spacing"], {at: typeset(it) for at, it in axis["ticks"]}
        self.percent = typeset("%")

    def __call__(self, x: float, pos: int | None = None) -> str:
        if x in self.own:
            return self.own[x]
        if self.spacing == "Nines":
            return f"{100 * x:.14g}{self.percent}"
        if self.spacing == "Log" and x > 0 and not 1e-3 < x < 1e5 and math.log10(x).is_integer():
            return rf"$\mathdefault{{10^{{{math.log10(x):.0f}}}}}$"
        return f"{x:,.10g}"


def earlier_values(axes: Axes, which: str) -> list[float]:
    """The ends of the data that these axes, and those that share this axis, have so far."""
    sharing = getattr(axes, f"get_shared_{which}_axes")().get_siblings(axes)
    ends = [end for other in sharing for end in getattr(other.dataLim, f"interval{which}")]
    return [end for end in ends if math.isfinite(end)]


def set_axis(axes: Axes, which: str, axis: Described) -> None:
    """`which` is x or y. A scale that could not show the user's data is not set."""
    ruler, earlier = getattr(axes, f"{which}axis"), earlier_values(axes, which)
    if not ruler.get_label_text():
        ruler.set_label_text(typeset(axis["label"]))
    set_scale = getattr(axes, f"set_{which}scale")
    if axis["spacing"] == "Log" and all(value > 0 for value in earlier):
        set_scale("log")
    elif axis["spacing"] == "Nines" and all(value < 1 for value in earlier):
        set_scale("function", functions=(nines, share_of))
    elif axis["spacing"] != "Linear" or ruler.get_scale() != "linear":
        return
    ruler.set_major_locator(Ticks(axis))
    ruler.set_major_formatter(Labels(axis))
    ruler.set_minor_locator(ticker.NullLocator())


def outermost(limits: Sequence[float], values: list[float]) -> list[float]:
    """The limits that no value lies beyond. A sticky edge within the data would hide values."""
    return [limit for limit in limits if limit <= min(values) or limit >= max(values)]


@contextmanager
def within(axes: Axes, x_limits: Sequence[float], y_limits: Sequence[float]) -> Iterator[None]:
    """What is drawn meanwhile counts as data that spans just these limits.

    So the view takes in both it and the user's data, unless the user has fixed the view.
    """
    before = axes.dataLim.frozen()
    yield
    axes.dataLim.set(Bbox.null())
    axes.ignore_existing_data_limits = False
    for ends, updates in [(before.intervalx, (True, False)), (before.intervaly, (False, True))]:
        if np.isfinite(ends).all():
            axes.update_datalim(np.column_stack([ends, ends]), *updates)
    axes.update_datalim(np.column_stack([x_limits, y_limits]))
    # The limits have their margins already.
    last = [*axes.patches, *axes.lines][-1]
    last.sticky_edges.x[:] = outermost(x_limits, earlier_values(axes, "x"))
    last.sticky_edges.y[:] = outermost(y_limits, earlier_values(axes, "y"))
    axes.autoscale_view()
