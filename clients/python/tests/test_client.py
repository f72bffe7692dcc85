"""The client with plain text, against the server that NOETHER_URL names."""

import _thread
import json
import keyword
import os
import signal
import threading
import time
import unittest
import urllib.request
from fractions import Fraction
from typing import Any

import noether
from noether.notation import integer


def served(path: str) -> Any:
    with urllib.request.urlopen(f"{os.environ['NOETHER_URL']}/api/v1/{path}") as response:
        return json.load(response)


def cyclic(n: int, x: str) -> list[str]:
    """Too hard to finish in a test, from n = 11 on."""
    sums = ["+".join("*".join(f"{x}{(i + j) % n}" for j in range(d)) for i in range(n)) for d in range(1, n)]
    return [*sums, "*".join(f"{x}{i}" for i in range(n)) + "-1"]


class ClientTest(unittest.TestCase):
    def test_every_kind_has_a_function_that_answers_its_example(self) -> None:
        for kind in served("kinds"):
            with self.subTest(kind["kind"]):
                ask = getattr(noether, kind["kind"].replace(".", "_").replace("-", "_"))
                inputs = kind["example"]["input"]
                result = ask(**{name + "_" * keyword.iskeyword(name): value for name, value in inputs.items()})
                self.assertEqual(result.json, served(f"results/{result.key}"))
                for field, annotation in type(result).__annotations__.items():
                    if field != "_syntax" and "None" not in str(annotation):
                        self.assertIsNotNone(getattr(result, field), field)

    def test_text_stays_text_and_counts_become_integers(self) -> None:
        result = noether.groebner_basis(("x^2-y", "x*y-1"), order="lex")
        self.assertEqual((result.basis, result.solutions, result.cofactors), (["y^3 - 1", "x - y^2"], 3, None))
        self.assertIn("y^3 - 1", repr(result))
        self.assertIn("ideal I = x^2 - y, x*y - 1;", result.export("singular"))
        self.assertEqual(noether.galois_group("x^21-x-1").factors[0]["group_order"], 51090942171709440000)
        self.assertEqual(integer("-1" + "0" * 5000), -(10**5000))

    def test_a_group_is_a_name_or_a_list_of_generators(self) -> None:
        for group in ("C4", ["(1,2,3,4)"], [[2, 3, 4, 1]], [[[0, Fraction(-1, 2)], [2, 0]]]):
            self.assertEqual(noether.invariants_group(group).group_order, 4)

    def test_a_script_supplies_the_question(self) -> None:
        result = noether.groebner_basis(source="ring r = 7, (y, x), lp; ideal i = y2 - x, x2 - 1;")
        self.assertEqual((result.field, result.basis), ("GF(7)", ["x^2 - 1", "y^2 - x"]))

    def test_a_refusal_says_where(self) -> None:
        with self.assertRaises(noether.NoetherError) as raised:
            noether.groebner_basis(["x", "x ? y"])
        error = raised.exception
        self.assertEqual((error.code, error.pointer, error.column), ("invalid-input", "/input/polynomials/1", 3))

    def test_doubtful_input_warns(self) -> None:
        with self.assertWarns(noether.NoetherWarning):
            self.assertTrue(noether.galois_group("x5-2").warnings)

    def test_a_time_limit_ends_the_job(self) -> None:
        with self.assertRaisesRegex(noether.NoetherError, "timeout"):
            noether.groebner_basis(cyclic(11, "p"), seconds=0.2)

    def test_an_interrupt_cancels_the_job(self) -> None:
        def mine(state: str) -> list[Any]:
            return [job for job in served(f"jobs?state={state}")["items"] if "q10" in json.dumps(job["input"])]

        def interrupt_once_running() -> None:
            while not any(job["computeMillis"] > 300 for job in mine("running")):
                time.sleep(0.05)
            _thread.interrupt_main()

        # A build that runs in the background starts with the signal ignored.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        before = len(mine("cancelled"))
        threading.Thread(target=interrupt_once_running, daemon=True).start()
        with self.assertRaises(KeyboardInterrupt):
            noether.groebner_basis(cyclic(11, "q"), seconds=60)
        self.assertEqual(len(mine("cancelled")), before + 1)

    def test_a_batch_keeps_its_order_and_its_errors(self) -> None:
        outcomes = noether.batch(noether.Question("galois.group", polynomial=f) for f in ("x^3-2", "x+", "x^4+1"))
        labels = [outcome.code if isinstance(outcome, noether.NoetherError) else outcome.label for outcome in outcomes]
        self.assertEqual(labels, ["3T2", "invalid-input", "4T2"])
        self.assertEqual(noether.batch([]), [])

    def test_a_notebook_gets_markdown_with_formulas(self) -> None:
        shown = noether.invariants_presentation("C3", betti=True)._repr_markdown_() or ""
        self.assertIn("**Group order:** $3$", shown)
        self.assertIn("\n- $y_{1} =$ $x_{1} + x_{2} + x_{3}$\n", shown)
        self.assertIn("$$\\begin{array}", shown)
        self.assertNotRegex(shown, r"\\item|enumerate|%")
