"""The client in a real Jupyter kernel."""

import importlib
import unittest
from pathlib import Path
from typing import Any

from tests.test_client import cyclic

try:
    manager = importlib.import_module("jupyter_client.manager")
except ImportError:
    raise unittest.SkipTest("Jupyter is not installed") from None


class NotebookTest(unittest.TestCase):
    def test_a_cell_shows_progress_until_it_is_interrupted_and_a_result_typeset(self) -> None:
        kernel, cells = manager.start_new_kernel(kernel_name="python3", cwd=str(Path(__file__).parent.parent))
        self.addCleanup(kernel.shutdown_kernel, now=True)
        self.addCleanup(cells.stop_channels)
        shown: list[dict[str, str]] = []

        def interrupt_once_computing(message: Any) -> None:
            shown.append(message["content"].get("data", {}))
            if sum("Computing" in data.get("text/plain", "") for data in shown) == 1 and shown[-1].get("text/plain"):
                kernel.interrupt_kernel()

        long_cell = f"import noether; noether.groebner_basis({cyclic(11, 'r')}, seconds=60)"
        reply = cells.execute_interactive(long_cell, output_hook=interrupt_once_computing, timeout=90)
        self.assertEqual(reply["content"]["ename"], "KeyboardInterrupt")

        shown.clear()
        cells.execute_interactive("noether.galois_group('x^3-2')", output_hook=lambda m: shown.append(m["content"]))
        self.assertIn("text/markdown", str(shown))
        self.assertIn("$x^{3} - 2$", str(shown))
