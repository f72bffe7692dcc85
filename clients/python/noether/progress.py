"""One line of progress that is rewritten in place, in a notebook or a terminal."""

import shutil
import sys
from typing import Any


class ProgressLine:
    """Is removed again at the end of its ``with`` block."""

    def __init__(self, wanted: bool) -> None:
        self._wanted = wanted
        self._shown = ""
        self._cell: Any = None

    def __enter__(self) -> "ProgressLine":
        return self

    def __exit__(self, *_: object) -> None:
        self.show("")

    def show(self, text: str) -> None:
        if not self._wanted or text == self._shown:
            return
        self._shown = text
        if _in_notebook():
            self._show_in_notebook({"text/plain": text})
        elif sys.stderr.isatty():
            print(f"\r\x1b[K{text[: shutil.get_terminal_size().columns - 1]}", end="", file=sys.stderr, flush=True)

    def _show_in_notebook(self, content: dict[str, str]) -> None:
        from IPython.display import display

        if self._cell is None:
            self._cell = display(content, raw=True, display_id=True)
        else:
            self._cell.update(content, raw=True)


def _in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")
