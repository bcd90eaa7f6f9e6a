"""Tables, plots and the report of a results directory."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._arguments import AnyPath, Number, Numbers
from ._asking import answer, ask
from ._errors import Error

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


def load(
    directory: AnyPath,
    table: str = "sweep",
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
) -> pd.DataFrame:
    """Read a stored table. Nothing is written, so the directory may be in use.

    Args:
        directory: A directory that `out` wrote.
        table: sweep, trials, life, occupancy, solve, predict, model-error, tail, security, attack,
            costs, alternatives, recommend, channel, avr, power-cuts, sketch or reproduce.
        t: Only the rows with these values of t.
        k: Only those with these values of k.
        rt: Only those with these values of rt.

    Example:
        >>> _ = mumhors.sweep(t=256, k=16, rt=[3, 4], messages=500, trials=8, out="study")
        >>> len(mumhors.load("study")), len(mumhors.load("study", "trials", rt=3))
        (2, 8)
    """
    name = "sweep" if table is None else table
    return answer("report", {"dir": directory, "table": name, "t": t, "k": k, "rt": rt})


def plot(
    directory: AnyPath,
    name: str,
    ax: Axes | Iterable[Axes] | None = None,
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    security: Number = None,
    legend: bool = True,
) -> Any:  # noqa: ANN401
    """Draw one of the report's plots with matplotlib. Nothing is written.

    Args:
        directory: A directory that `out` wrote.
        name: The plot's name, as in the directory's `plots`, such as "utilization".
        ax: The axes to draw on, one for each panel. Without them it makes a new figure.
        t: Only the results with these values of t.
        k: Only those with these values of k.
        rt: Only those with these values of rt. One value picks the heat map's.
        security: Mark the settings with fewer bits of security than this.
        legend: Whether to add the legend.

    Returns:
        The axes, or a list of them if the plot has several panels.

    Example:
        >>> _ = mumhors.sweep(t=256, k=16, rt=[3, 4], messages=500, trials=8, out="study")
        >>> mumhors.plot("study", "utilization").get_ylabel()
        'one-time keys used'
    """
    try:
        from ._drawing import draw
    except ModuleNotFoundError as missing:
        raise Error(f"plot needs {missing.name}; run pip install matplotlib") from missing
    return draw(described(directory, name, t=t, k=k, rt=rt, security=security), ax, legend)


def caption(
    directory: AnyPath,
    name: str,
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    security: Number = None,
    latex: bool = False,
) -> str:
    """Give the caption of the plot that `plot` draws with the same arguments.

    It is plain text. With `latex=True` it is LaTeX, to go into a figure's caption as it is.

    Example:
        >>> _ = mumhors.sweep(t=256, k=16, rt=[3, 4], messages=500, trials=8, out="study")
        >>> mumhors.caption("study", "utilization").split(".")[0]
        'Key utilization against rt'
    """
    description = described(directory, name, t=t, k=k, rt=rt, security=security)
    return str(description["latex_caption" if latex else "caption"])


def described(directory: AnyPath, name: str, **filters: object) -> dict[str, Any]:
    description = ask("report", {"dir": directory, "plot": name or "", **filters}).plot()
    assert description is not None, "a plot that is found is described"
    return dict(json.loads(description))


def report(
    directory: AnyPath,
    *,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    security: Number = None,
    against: AnyPath | None = None,
) -> Path:
    """Rebuild a directory's summary, plots and report.html, and give the path of that page.

    Args:
        directory: A directory that `out` wrote.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too.
        bare: Draw the plots for one column of a paper: narrow, and with no title.
        title: The report's heading.
        security: Mark the settings with fewer bits of security than this.
        against: Write nothing, and raise an Error unless the results are those of this directory.

    Example:
        >>> _ = mumhors.sweep(t=256, k=16, rt=[3, 4], messages=500, trials=8, out="study")
        >>> mumhors.report("study", title="Two sizes").as_posix()
        'study/report.html'
    """
    appearance = {"png": png, "pdf": pdf, "bare": bare, "title": title, "security": security}
    ask("report", {"dir": directory, "against": against, **appearance})
    return Path(directory, "report.html")
