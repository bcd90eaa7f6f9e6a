"""Draws a plot's description on matplotlib axes. reports/src/draw/description.rs writes it.

Sizes, fonts and line widths are left to the user's own style.
"""

from collections.abc import Iterable
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon, Rectangle
from matplotlib.transforms import offset_copy

from ._errors import refusal

Described = dict[str, Any]

MARKERS = "os^D><X"
STROKES = {None: "none", "Solid": "-", "Dashed": "--", "Dotted": ":", "LongDashed": (0, (9, 2))}
CORNER = [(1, 1), (-1, 1), (1, -1), (1, 1)]
SYMBOLS = {"bounds": r"$\downarrow$", "crosses": "x", "off the scale": "1", "corner": CORNER}
# For each edge: the open arrowhead that points at it, the axis, and which of its limits it is.
EDGES = {"Bottom": ("1", 1, 0), "Top": ("2", 1, 1), "Left": ("3", 0, 0), "Right": ("4", 0, 1)}
MOST_PANELS_IN_A_ROW = 3


def draw(plot: Described, given: Axes | Iterable[Axes] | None, legend: bool) -> Axes | list[Axes]:
    count = len(plot["panels"]) if plot["kind"] == "chart" else 1
    panels = new_axes(count) if given is None else users_axes(given, plot, count)
    if plot["kind"] == "chart":
        for axes, panel in zip(panels, plot["panels"], strict=True):
            draw_panel(axes, plot, panel)
            if count > 1:
                axes.set_title(literal(panel["title"]), fontsize="medium")
                axes.label_outer()
    else:
        (draw_map if plot["kind"] == "map" else draw_bars)(panels[0], plot)

    if legend and plot["legend"]:
        handles = [sample(entry["pen"], literal(entry["label"])) for entry in plot["legend"]]
        if given is None:
            figure = panels[0].figure
            figure.legend(handles=handles, loc="outside lower center", ncols=2, frameon=False)
        elif plot["kind"] == "chart":
            panels[0].legend(handles=handles, fontsize="small")
        else:
            below: Described = {
                "loc": "upper center",
                "bbox_to_anchor": (0.5, -0.2),
                "frameon": False,
            }
            panels[0].legend(handles=handles, fontsize="small", **below)
    return panels[0] if count == 1 else panels


def new_axes(count: int) -> list[Axes]:
    columns = 2 if count == 4 else min(count, MOST_PANELS_IN_A_ROW)
    rows = -(-count // columns)
    width, height = plt.rcParams["figure.figsize"]
    size = width * (1 + columns) / 2, height * (1 + rows) / 2
    figure = plt.figure(figsize=size, layout="constrained")
    return [figure.add_subplot(rows, columns, number + 1) for number in range(count)]


def users_axes(given: Axes | Iterable[Axes], plot: Described, count: int) -> list[Axes]:
    panels = list(np.ravel(np.array(given, dtype=object)))
    if not all(isinstance(axes, Axes) for axes in panels):
        raise refusal("ax", "takes matplotlib axes, such as plt.subplots() gives")
    if len(panels) != count:
        titles = "; ".join(panel["title"] for panel in plot.get("panels", []))
        mend = f"pass {count}, or select one with t= or k=" if count > 1 else "pass one"
        raise refusal("ax", f"has {len(panels)} axes, and the plot {count} ({titles}); {mend}")
    return panels


def literal(text: str) -> str:
    """A user's file name is no mathematics."""
    return text.replace("$", r"\$")


def style(pen: Described) -> Described:
    line = {"color": pen["colour"], "linestyle": STROKES[pen["stroke"]]}
    if pen["look"] not in ("points", "open points"):
        return line | {"marker": SYMBOLS.get(pen["look"], "none")}
    fill = {"markerfacecolor": "white"} if pen["look"] == "open points" else {}
    return line | fill | {"marker": MARKERS[(pen["ink"] or 0) % len(MARKERS)]}


def block_style(pen: Described) -> Described:
    return {"facecolor": pen["colour"], "edgecolor": "black", "linewidth": 0.5}


def sample(pen: Described, label: str) -> Artist:
    if pen["look"] == "block":
        return Patch(label=label, **block_style(pen))
    return Line2D([], [], label=label, **style(pen))


def set_axis(axes: Axes, which: str, axis: Described) -> None:
    """`which` is x or y."""
    set_scale = getattr(axes, f"set_{which}scale")
    if axis["spacing"] == "Log":
        set_scale("log")
    elif axis["spacing"] == "Nines":
        nines = lambda share: -np.log10(np.maximum(1 - share, 1e-16))  # noqa: E731
        set_scale("function", functions=(nines, lambda count: 1 - 10.0**-count))
    ruler = getattr(axes, f"{which}axis")
    ruler.set_ticks([value for value, _ in axis["ticks"]], [label for _, label in axis["ticks"]])
    ruler.set_ticks([], minor=True)
    axes.set(**{f"{which}lim": axis["limits"], f"{which}label": axis["label"]})


def draw_panel(axes: Axes, plot: Described, panel: Described) -> None:
    set_axis(axes, "x", plot["x"])
    set_axis(axes, "y", plot["y"])
    limits = plot["x"]["limits"], plot["y"]["limits"]
    for series in panel["series"]:
        pen, marks = series["pen"], series["marks"]
        if pen["look"] in ("vertical", "horizontal"):
            line, which = (axes.axvline, "x") if pen["look"] == "vertical" else (axes.axhline, "y")
            for mark in marks:
                line(mark[which], **style(pen))
            continue

        # Series at the same x stand side by side.
        figure = axes.get_figure(root=True)
        shifted = offset_copy(axes.transData, figure, x=series["shift"] / 2, units="points")
        xs, ys = ([mark[which] for mark in marks] for which in "xy")
        label = literal(series["label"])
        axes.plot(xs, ys, label=label, transform=shifted, **style(pen))
        if spread := [mark for mark in marks if mark["interval"] and not mark["beyond"]]:
            lows, highs = np.clip([mark["interval"] for mark in spread], *limits[1]).T
            at = [mark["x"] for mark in spread]
            axes.vlines(at, lows, highs, color=pen["colour"], transform=shifted)
        for mark in (mark for mark in marks if mark["beyond"]):
            arrowhead, axis, end = EDGES[mark["beyond"]]
            place = [mark["x"], mark["y"]]
            place[axis] = limits[axis][end]
            axes.plot(*place, arrowhead, color=pen["colour"], transform=shifted, clip_on=False)


def draw_map(axes: Axes, plot: Described) -> None:
    for cell in plot["cells"]:
        x, y = cell["column"], cell["row"]
        axes.add_patch(Rectangle((x - 0.5, y - 0.5), 1, 1, fc=cell["colour"], ec="white"))
        axes.text(x, y, cell["value"], ha="center", va="center", color="black")
        if cell["is_marked"]:
            corner = [(x + 0.5, y + 0.5), (x + 0.35, y + 0.5), (x + 0.5, y + 0.35)]
            axes.add_patch(Polygon(corner, color="black"))
    for which in "xy":
        names = plot[which]["names"]
        limits, ticks = (-0.5, len(names) - 0.5), list(enumerate(names))
        set_axis(axes, which, plot[which] | {"spacing": "Linear", "limits": limits, "ticks": ticks})
    axes.grid(False)


def draw_bars(axes: Axes, plot: Described) -> None:
    for number, bar in enumerate(plot["bars"]):
        reached = 0.0
        for part in bar["parts"]:
            axes.barh(number, part["length"], left=reached, **block_style(part["pen"]))
            reached += part["length"]
        axes.text(reached, number, f" {bar['total']}", va="center")
    axes.set_yticks(range(len(plot["bars"])), [literal(bar["name"]) for bar in plot["bars"]])
    axes.invert_yaxis()
    axes.spines[["top", "right"]].set_visible(False)
    set_axis(axes, "x", plot["x"])
