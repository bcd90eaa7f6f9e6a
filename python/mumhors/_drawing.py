"""Draws a plot's description on matplotlib axes. reports/src/draw/description.rs writes it.

It adds to what the axes have. Colours, sizes, fonts and line widths are the user's own style's.
"""

from collections.abc import Iterable
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon, Rectangle
from matplotlib.transforms import offset_copy

from ._axes import Described, set_axis, within
from ._errors import refusal
from ._typesetting import typeset

MARKERS = "os^D><X"
STROKES = {None: "none", "Solid": "-", "Dashed": "--", "Dotted": ":", "LongDashed": (0, (9, 2))}
CORNER = [(1, 1), (-1, 1), (1, -1), (1, 1)]
SYMBOLS = {"bounds": "v", "crosses": "x", "off the scale": "1", "corner": CORNER}
# These single out a point of a curve, so they are large and open.
HIGHLIGHTS = {"ring": "o", "frame": "s"}
# The open arrowhead that points at each edge.
EDGES = {"Bottom": "1", "Top": "2", "Left": "3", "Right": "4"}
MOST_PANELS_IN_A_ROW = 3
# The share of the axes' height that a legend within them may take.
MOST_LEGEND_SHARE = 0.4
# The group of the lines that are drawn here. Their entries in a legend are made apart from them.
OURS = "mumhors"


class Inks:
    """Gives each of the library's inks the next style of the axes' cycle, as `Axes.plot` would."""

    def __init__(self, axes: Axes) -> None:
        self.axes, self.taken = axes, dict[int, Line2D]()

    def line(self, pen: Described) -> Line2D:
        if pen["ink"] is None:
            return Line2D([], [], color=to_rgba(plt.rcParams["text.color"], 0.65))
        if pen["ink"] not in self.taken:
            (self.taken[pen["ink"]],) = self.axes.plot([], [])
            self.taken[pen["ink"]].remove()
        return self.taken[pen["ink"]]

    def style(self, pen: Described) -> Described:
        cycled, look = self.line(pen), pen["look"]
        stroke = cycled.get_linestyle() if pen["stroke"] == "Solid" else STROKES[pen["stroke"]]
        line = {"color": cycled.get_color(), "linestyle": stroke}
        if look in HIGHLIGHTS:
            size = 1.9 * plt.rcParams["lines.markersize"]
            return line | {"marker": HIGHLIGHTS[look], "fillstyle": "none", "markersize": size}
        if look not in ("points", "open points"):
            return line | {"marker": SYMBOLS.get(look, "none")}
        marker = cycled.get_marker()
        if marker == "None":
            marker = MARKERS[(pen["ink"] or 0) % len(MARKERS)]
        fill = {"markerfacecolor": self.axes.get_facecolor()} if look == "open points" else {}
        return line | fill | {"marker": marker}

    def block_style(self, pen: Described, is_shade: bool = False) -> Described:
        is_own = is_shade or pen["ink"] is None
        colour = pen["colour"] if is_own else self.line(pen).get_color()
        return {"facecolor": colour, "edgecolor": plt.rcParams["axes.edgecolor"], "linewidth": 0.5}

    def sample(self, pen: Described, label: str, is_shade: bool) -> Artist:
        if pen["look"] == "block":
            return Patch(label=label, **self.block_style(pen, is_shade))
        sample = Line2D([], [], label=label, **self.style(pen))
        if pen["look"] in HIGHLIGHTS:
            sample.set_markersize(plt.rcParams["lines.markersize"])
        return sample


def draw(plot: Described, given: Axes | Iterable[Axes] | None, legend: bool) -> Axes | list[Axes]:
    count = len(plot["panels"]) if plot["kind"] == "chart" else 1
    panels = new_axes(count) if given is None else users_axes(given, plot, count)
    inks, earlier = Inks(panels[0]), legend_entries(panels[0])
    if plot["kind"] == "chart":
        for axes, panel in zip(panels, plot["panels"], strict=True):
            draw_panel(axes, plot, panel, inks)
            if count > 1:
                axes.set_title(typeset(panel["title"]), fontsize="medium")
            if given is None:
                axes.label_outer()
    elif plot["kind"] == "map":
        draw_map(panels[0], plot)
    else:
        draw_bars(panels[0], plot, inks)

    if legend and plot["legend"]:
        is_map = plot["kind"] == "map"
        ours = [inks.sample(it["pen"], typeset(it["label"]), is_map) for it in plot["legend"]]
        if given is None:
            figure = panels[0].figure
            figure.legend(handles=ours, loc="outside lower center", ncols=2, frameon=False)
        else:
            add_legend(panels[0], earlier, ours, is_below=plot["kind"] != "chart")
    return panels[0] if count == 1 else panels


def legend_entries(axes: Axes) -> list[tuple[Any, str]]:
    """Those of the axes' legend, and the user's other labelled artists."""
    entries: list[tuple[Any, str]] = []
    if shown := axes.get_legend():
        entries += zip(shown.legend_handles, (it.get_text() for it in shown.texts), strict=True)
    for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
        is_ours = isinstance(handle, Artist) and handle.get_gid() == OURS
        if not is_ours and all(label != known for _, known in entries):
            entries.append((handle, label))
    return entries


def add_legend(
    axes: Axes, earlier: list[tuple[Any, str]], ours: list[Artist], is_below: bool
) -> None:
    entries = earlier + [(handle, str(handle.get_label())) for handle in ours]
    options: Described = {}
    size = plt.rcParams["legend.fontsize"]
    points = in_points("small" if size == "medium" else size)
    if is_below:
        options = below(axes, points)
    elif would_hide_data(axes, len(entries), points):
        options = below(axes, points) | {"ncols": 2}
    if shown := axes.get_legend():
        options["title"] = shown.get_title().get_text() or None
    handles, labels = [handle for handle, _ in entries], [label for _, label in entries]
    axes.legend(handles, labels, fontsize=points, **options)


def in_points(font_size: str | float) -> float:
    return FontProperties(size=font_size).get_size_in_points()


def would_hide_data(axes: Axes, entries: int, points: float) -> bool:
    """Whether a legend is too tall for these axes, in a figure that can make room below them."""
    figure = axes.get_figure(root=True)
    assert figure is not None
    is_free = plt.rcParams["legend.loc"] == "best" and figure.get_layout_engine() is not None
    height = entries * points * (1 + plt.rcParams["legend.labelspacing"])
    return is_free and height > MOST_LEGEND_SHARE * axes.bbox.height * 72 / figure.dpi


def below(axes: Axes, points: float) -> Described:
    """The options that put a legend, with text of this size, under the label of the x axis."""
    style = plt.rcParams
    ticks = style["xtick.major.size"] + style["xtick.major.pad"]
    labels = in_points(style["xtick.labelsize"]) + in_points(axes.xaxis.label.get_fontsize())
    drop = ticks + labels + style["axes.labelpad"]
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "borderaxespad": drop / points}
    return place | {"frameon": False}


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


def draw_panel(axes: Axes, plot: Described, panel: Described, inks: Inks) -> None:
    set_axis(axes, "x", plot["x"])
    set_axis(axes, "y", plot["y"])
    limits = plot["x"]["limits"], plot["y"]["limits"]
    if panel["series"]:
        with within(axes, *limits):
            for series in panel["series"]:
                draw_series(axes, series, limits, inks.style(series["pen"]) | {"gid": OURS})


def draw_series(axes: Axes, series: Described, limits: tuple[Any, Any], style: Described) -> None:
    look, marks = series["pen"]["look"], series["marks"]
    if look in ("vertical", "horizontal"):
        line, which = (axes.axvline, "x") if look == "vertical" else (axes.axhline, "y")
        for mark in marks:
            line(mark[which], **style)
        return

    # Series at the same x stand side by side.
    shifted = axes.transData
    if series["shift"]:
        figure = axes.get_figure(root=True)
        shifted = offset_copy(axes.transData, figure, x=series["shift"] / 2, units="points")
    xs, ys = ([mark[which] for mark in marks] for which in "xy")
    axes.plot(xs, ys, label=typeset(series["label"]), transform=shifted, **style)
    if spread := [mark for mark in marks if mark["interval"] and not mark["beyond"]]:
        lows, highs = np.clip([mark["interval"] for mark in spread], *limits[1]).T
        at = [mark["x"] for mark in spread]
        axes.vlines(at, lows, highs, color=style["color"], transform=shifted)
    for mark in (mark for mark in marks if mark["beyond"]):
        place = [np.clip(mark[which], *ends) for which, ends in zip("xy", limits, strict=True)]
        arrowhead = {"color": style["color"], "marker": EDGES[mark["beyond"]], "linestyle": "none"}
        for each in [arrowhead, style] if look in HIGHLIGHTS else [arrowhead]:
            axes.plot(*place, transform=shifted, clip_on=False, **each)


def draw_map(axes: Axes, plot: Described) -> None:
    limits = [(-0.5, len(plot[which]["names"]) - 0.5) for which in "xy"]
    for which, ends in zip("xy", limits, strict=True):
        ticks = list(enumerate(plot[which]["names"]))
        set_axis(axes, which, plot[which] | {"spacing": "Linear", "limits": ends, "ticks": ticks})
    with within(axes, *limits):
        for cell in plot["cells"]:
            x, y = cell["column"], cell["row"]
            axes.add_patch(Rectangle((x - 0.5, y - 0.5), 1, 1, fc=cell["colour"], ec="white"))
            axes.text(x, y, typeset(cell["value"]), ha="center", va="center", color="black")
            if cell["is_marked"]:
                corner = [(x + 0.5, y + 0.5), (x + 0.35, y + 0.5), (x + 0.5, y + 0.35)]
                axes.add_patch(Polygon(corner, color="black"))
    axes.grid(False)


def draw_bars(axes: Axes, plot: Described, inks: Inks) -> None:
    set_axis(axes, "x", plot["x"])
    with within(axes, plot["x"]["limits"], (-0.6, len(plot["bars"]) - 0.4)):
        for number, bar in enumerate(plot["bars"]):
            reached = 0.0
            for part in bar["parts"]:
                axes.barh(number, part["length"], left=reached, **inks.block_style(part["pen"]))
                reached += part["length"]
            axes.text(reached, number, f" {bar['total']}", va="center")
    axes.set_yticks(range(len(plot["bars"])), [typeset(bar["name"]) for bar in plot["bars"]])
    axes.yaxis.set_inverted(True)
    axes.spines[["top", "right"]].set_visible(False)
