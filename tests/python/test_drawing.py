"""The package's plots, held to the numbers that the report stores beside its own."""

import io
import pickle
import re
import warnings

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex
from matplotlib.text import Text

import mumhors

pytestmark = pytest.mark.filterwarnings("error", "ignore:.* plotted:mumhors.Caution")


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def test_every_plot_of_the_report_has_its_marks(study):
    tables = sorted((study / "plots").glob("*.csv"))
    assert len(tables) > 15
    for table in tables:
        panels = np.ravel(mumhors.plot(study, table.stem))
        panels[0].figure.canvas.draw()
        marks = pd.read_csv(table, keep_default_na=False, dtype=str)
        if marks.columns[0] == "panel":
            x, y = marks.columns[3:5]
            assert (panels[-1].get_xlabel(), panels[0].get_ylabel()) == (x, y)
            drawn = np.vstack([line.get_xydata() for axes in panels for line in axes.lines])
            for mark in marks[(marks[x] != "") & (marks[y] != "")][[x, y]].astype(float).values:
                assert np.isclose(drawn, mark, atol=0).all(axis=1).any(), (table.stem, mark)
        elif marks.columns[0] == "bar":
            lengths = [bar.get_width() for bar in panels[0].patches]
            assert lengths == pytest.approx(list(marks.iloc[:, 2].astype(float)))
        else:
            assert [text.get_text() for text in panels[0].texts] == list(marks.iloc[:, 2])
        plt.close("all")


def test_it_draws_on_the_users_axes_in_the_users_style(study):
    with plt.rc_context({"font.size": 7, "lines.linewidth": 0.6}):
        figure, ax = plt.subplots(figsize=(3.5, 2.5))
        assert mumhors.plot(study, "key-loss", ax, t=1024, k=25) is ax
    assert figure.axes == [ax] and list(figure.get_size_inches()) == [3.5, 2.5]
    assert {line.get_linewidth() for line in ax.lines} == {0.6}
    assert ax.xaxis.label.get_fontsize() == 7
    assert "t = 1024" in mumhors.caption(study, "key-loss", t=1024, k=25)


def test_a_plot_that_cannot_be_drawn_says_what_can(study):
    with pytest.raises(mumhors.RequestError, match="give only .*utilization"):
        mumhors.plot(study, "utilisation")
    with pytest.raises(mumhors.RequestError, match="pass 3, or select one"):
        mumhors.plot(study, "key-loss", plt.gca())


def every_plot(study):
    return sorted(path.stem for path in (study / "plots").glob("*.svg"))


def texts(figure):
    figure.draw_without_rendering()
    return [text.get_text() for text in figure.findobj(Text) if text.get_visible()]


@pytest.mark.parametrize(
    "style",
    [
        {"font.family": "cmr10", "axes.formatter.use_mathtext": True},
        {"font.family": "STIXGeneral", "mathtext.fontset": "stix"},
        {"font.family": "DejaVu Serif", "pdf.use14corefonts": True},
        {"text.usetex": True},
    ],
    ids=str,
)
def test_every_plot_keeps_its_signs_in_any_font_and_can_be_pickled(study, style, caplog):
    with plt.rc_context(style):
        for name in every_plot(study):
            figure = np.ravel(mumhors.plot(study, name))[0].figure
            # A sign that the font lacks gives a warning, and LaTeX raises an error.
            figure.savefig(io.BytesIO(), format="pdf")
            shown = texts(figure)
            assert not any("⁻" in text for text in shown)
            if style.get("text.usetex"):
                assert not any(re.search(r"(?<!\\)%", text) for text in shown)
            assert texts(pickle.loads(pickle.dumps(figure))) == shown
            plt.close("all")
    assert not [record for record in caplog.records if "glyph" in record.message]


def test_every_plot_goes_through_the_pgf_back_end(study):
    with plt.rc_context({"pgf.texsystem": "pdflatex"}):
        for name in every_plot(study):
            file = io.BytesIO()
            np.ravel(mumhors.plot(study, name))[0].figure.savefig(file, format="pgf")
            assert file.getvalue().isascii(), name
            plt.close("all")


def test_every_plot_takes_its_colours_from_the_cycle(study):
    cycle = [f"#{red:02x}0000" for red in range(10, 250, 10)]
    with plt.rc_context({"axes.prop_cycle": plt.cycler(color=cycle)}):
        for name in (it for it in every_plot(study) if not it.startswith(("heat", "least-rt"))):
            axes = np.ravel(mumhors.plot(study, name))[0]
            colours = [it.get_color() for it in axes.lines] + [it.get_fc() for it in axes.patches]
            # Black and white are for what belongs to no curve.
            used = {to_hex(colour) for colour in colours} - {"#000000", "#ffffff"}
            assert used and used <= set(cycle), name
            plt.close("all")


@pytest.mark.parametrize("is_shared", [False, True])
def test_every_plot_adds_to_what_the_axes_have(study, is_shared):
    for name in every_plot(study):
        count = np.size(mumhors.plot(study, name))
        _, (users, *others) = plt.subplots(1, count + 1, sharex=is_shared, sharey=is_shared)
        users.plot([0.01, 1e9], [1e-3, 0.5], label="mine")
        users.legend()
        panels = others if is_shared else [users, *others[1:]]
        mumhors.plot(study, name, panels)
        (left, right), (low, high) = sorted(users.get_xlim()), sorted(users.get_ylim())
        assert left <= 0.01 and right >= 1e9 and low <= 1e-3 and high >= 0.5, name
        assert users.get_legend().texts[0].get_text() == "mine"
        users.figure.canvas.draw()
        plt.close("all")


def test_a_plot_that_leaves_settings_out_says_so(study):
    with pytest.warns(mumhors.Caution, match=r"\d of \d+ settings are plotted"):
        mumhors.plot(study, "utilization")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        mumhors.plot(study, "utilization", k=25)


def test_a_legend_that_would_cover_small_axes_goes_below_their_label(study):
    for size, is_below in [((3.3, 2.0), True), ((7, 6), False)]:
        figure, ax = plt.subplots(figsize=size, layout="constrained")
        mumhors.plot(study, "utilization", ax, k=25)
        figure.draw_without_rendering()
        legend = ax.get_legend().get_window_extent()
        assert (legend.y1 <= ax.xaxis.label.get_window_extent().y0 + 1) == is_below
        assert legend.y0 >= 0


@pytest.mark.parametrize("name", ["utilization-life", "occupancy"])
def test_a_plot_of_one_setting_warns_of_the_others(study, name):
    with pytest.warns(mumhors.Caution, match=r"1 of \d+ settings.* sweep it alone"):
        mumhors.plot(study, name)


def test_a_caption_for_latex_is_not_cut_short_at_a_percent_sign(study):
    plain, for_latex = (mumhors.caption(study, "utilization", latex=it) for it in (False, True))
    assert "95% interval" in plain and r"95\% interval" in for_latex
