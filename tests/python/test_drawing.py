"""The package's plots, held to the numbers that the report stores beside its own."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest

import mumhors

pytestmark = pytest.mark.filterwarnings("error")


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
