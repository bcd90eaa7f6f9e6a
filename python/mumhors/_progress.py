"""A progress bar, for a terminal or a notebook. Elsewhere nothing is shown."""

# IPython's functions have no annotations.
# mypy: allow-untyped-calls

import multiprocessing
import sys
import threading
from typing import Protocol

from tqdm import tqdm

FORMAT = "{desc}: {percentage:3.0f}%|{bar:30}| {elapsed} so far, {remaining} left"


class Bar(Protocol):
    def show(self, stage: str, share_done: float) -> None: ...
    def close(self) -> None: ...


def open_bar() -> Bar:
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    # Workers would draw over each other.
    is_worker = multiprocessing.parent_process() is not None
    return InNotebook() if hasattr(shell, "kernel") and not is_worker else InTerminal(is_worker)


class WithThreadLock(tqdm):  # type: ignore[type-arg]
    """tqdm's own lock is multiprocessing's, and making one fixes the start method."""

    monitor_interval = 0


WithThreadLock.set_lock(threading.RLock())


class InTerminal:
    def __init__(self, is_hidden: bool) -> None:
        # With None, tqdm shows itself only on a terminal.
        self.bar = WithThreadLock(
            total=1.0, bar_format=FORMAT, leave=False, disable=is_hidden or None
        )
        self.stage = ""

    def show(self, stage: str, share_done: float) -> None:
        if stage != self.stage:
            self.stage = stage
            self.bar.set_description_str(stage, refresh=False)
            self.bar.reset()
        self.bar.update(share_done - self.bar.n)

    def close(self) -> None:
        self.bar.close()


class InNotebook:
    """tqdm's own bar for notebooks needs ipywidgets, and would stay in the saved file."""

    def __init__(self) -> None:
        from IPython.display import display

        self.output = display({"text/plain": ""}, raw=True, display_id=True)

    def show(self, stage: str, share_done: float) -> None:
        words = f"{stage}: {share_done:.0%}"
        html = f'<progress value="{share_done:.3f}"></progress> {words}'
        self.output.update({"text/html": html, "text/plain": words}, raw=True)

    def close(self) -> None:
        self.output.update({"text/plain": ""}, raw=True)
