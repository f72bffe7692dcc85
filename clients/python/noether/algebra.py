"""What a library of algebra supplies, so that questions and results can hold its objects."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Ring:
    """A polynomial ring as a result names it."""

    variables: tuple[str, ...]
    field: str
    order: Any = "grevlex"


class Algebra:
    """Plain text, which is passed on as it is. Sage and SymPy override all of this."""

    def ring_inputs(self) -> dict[str, object]:
        """The variables, field and order that the question's objects imply."""
        return {}

    def encoded(self, value: Any) -> object:
        """A polynomial, ideal, matrix, permutation or field as JSON."""
        raise TypeError(f"Noether cannot take a {type(value).__name__}. Pass text, or objects of Sage or SymPy.")

    def group(self, value: Any) -> dict[str, object] | None:
        """A group as JSON, or ``None`` for anything else, such as a list of generators."""
        return None

    def reader(self, ring: Ring) -> Callable[[str], Any]:
        """What turns the text of a result into an element of the ring."""
        return str

    def permutations(self, cycles: list[str]) -> list[Any]:
        return cycles


def cycle_text(cycles: list[list[int]]) -> str:
    """Cycles on points from 1, as Noether writes them."""
    return "".join(f"({','.join(map(str, cycle))})" for cycle in cycles) or "()"


def takes_ring(kind: str) -> bool:
    """The other kinds fix their own variables."""
    return not kind.startswith("brackets.") and kind != "galois.relative-invariant"
