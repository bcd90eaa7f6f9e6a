"""Each notebook is stored with its outputs, and runs to its end at a small size."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


@pytest.fixture(params=sorted(path.stem for path in NOTEBOOKS.glob("*.ipynb")))
def notebook(request):
    return nbformat.read(NOTEBOOKS / f"{request.param}.ipynb", as_version=4)


def code_cells(notebook):
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def check_outputs(notebook):
    """Every cell that draws has its plot, and none warns or fails."""
    for cell in code_cells(notebook):
        has_plot = any("image/png" in output.get("data", {}) for output in cell.outputs)
        assert has_plot == ("axes" in cell.source), cell.source
        for output in cell.outputs:
            assert output.output_type != "error" and output.get("name") != "stderr", output


def test_it_is_stored_with_the_outputs_of_one_whole_run(notebook):
    counts = [cell.execution_count for cell in code_cells(notebook)]
    assert counts == list(range(1, len(counts) + 1)), "run scripts/dev/refresh-notebooks"
    check_outputs(notebook)
    for output in (output for cell in code_cells(notebook) for output in cell.outputs):
        text = output.get("text") or output.data["text/plain"]
        assert not re.search(r"(^|[\s'\"])/\w+/", text), "a path of the machine that ran it"


def test_it_runs(notebook, monkeypatch):
    monkeypatch.setenv("MUMHORS_QUICK", "1")
    NotebookClient(notebook, timeout=300).execute(cwd=NOTEBOOKS)
    check_outputs(notebook)
