"""A question as a request, from whatever objects the user has."""

import numbers
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeGuard

from noether.algebra import Algebra

_GROUPS = ("group", "subgroup")


class Question:
    """A kind with its input, such as ``Question("galois.group", polynomial=f)``, for ``batch``.

    ``seconds`` stops the computation after that time. An input that is ``None`` is left out, and one that
    is named like a keyword takes an underscore, as in ``with_``.
    """

    def __init__(self, kind: str, *, seconds: float | None = None, **inputs: object) -> None:
        given = {name.removesuffix("_"): _listed(value) for name, value in inputs.items() if value is not None}
        self.algebra = _algebra_of(kind, given)
        encoded = {name: self._field(name, value) for name, value in given.items()}
        self.request: dict[str, Any] = {"kind": kind, "input": self.algebra.ring_inputs() | encoded}
        if seconds is not None:
            self.request["limits"] = {"seconds": float(seconds)}

    def _field(self, name: str, value: object) -> object:
        if name in _GROUPS and not isinstance(value, str | dict):
            return self.algebra.group(value) or self._generators(self._encoded(value))
        return self._encoded(value)

    @staticmethod
    def _generators(encoded: Any) -> object:
        if not isinstance(encoded, list) or not encoded:
            raise TypeError("A group is a name, a group of Sage or SymPy, or a list of permutations or matrices.")
        first = encoded[0]
        is_matrix = isinstance(first, list) and bool(first) and isinstance(first[0], list)
        return {"matrices" if is_matrix else "permutations": encoded}

    def _encoded(self, value: object) -> object:
        if isinstance(value, str | bool | float):
            return value
        if isinstance(value, numbers.Integral):
            return int(value)
        if _is_record(value):
            return {name: self._encoded(item) for name, item in value.items()}
        if isinstance(value, list):
            return [self._encoded(item) for item in value]
        return str(value) if isinstance(value, numbers.Rational) else self.algebra.encoded(value)


def _is_record(value: object) -> TypeGuard[Mapping[str, object]]:
    """An element of one of SymPy's rings is a ``dict`` too."""
    return isinstance(value, Mapping) and _library(value) != "sympy"


def _listed(value: object) -> object:
    """With tuples, sets, ranges and generators as lists, so that they can be read twice."""
    if _is_record(value):
        return {name: _listed(item) for name, item in value.items()}
    if isinstance(value, list | tuple | set | range | Iterator):
        return [_listed(item) for item in value]
    return value


def _leaves(values: Iterable[object]) -> Iterator[object]:
    for value in values:
        if _is_record(value):
            yield from _leaves(value.values())
        elif isinstance(value, list):
            yield from _leaves(value)
        elif not isinstance(value, numbers.Integral):
            yield value


def _algebra_of(kind: str, given: Mapping[str, object]) -> Algebra:
    """Sage's preparser makes every number its own, so integers such as ``terms=9`` choose nothing."""
    objects = list(_leaves(given.values()))
    sages = [value for value in objects if _library(value) == "sage"]
    sympys = [value for value in objects if _library(value) == "sympy"]
    if sympys:
        from noether.sympy_algebra import SympyAlgebra

        return SympyAlgebra(kind, sympys, given.keys())
    if sages:
        from noether.sage_algebra import SageAlgebra

        return SageAlgebra(kind, sages, given.keys())
    return Algebra()


def _library(value: object) -> str:
    return type(value).__module__.partition(".")[0]
