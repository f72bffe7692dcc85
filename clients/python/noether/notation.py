"""Evaluates the notation of results in any ring, without ``eval``."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

_TOKEN = re.compile(r"E\(\d+\)|\d+|[^\W\d]\w*|\S")
_FIELD = re.compile(r"(?:QQ|GF\((\d+)\))(?:\(E\((\d+)\)\)|\[(.+?)\]/\((.+)\)|\((.+)\))?")
_SAFE_DIGITS = 600


def integer(digits: str) -> int:
    """Python refuses to read a long numeral at once."""
    if len(digits) <= _SAFE_DIGITS:
        return int(digits)
    if digits.startswith("-"):
        return -integer(digits[1:])
    low = len(digits) // 2
    return int(integer(digits[:-low]) * 10**low + integer(digits[-low:]))


def cycles(text: str) -> list[list[int]]:
    return [[int(point) for point in cycle.split(",")] for cycle in re.findall(r"\(([\d,]+)\)", text)]


@dataclass(frozen=True)
class FieldName:
    """The name of a field in a result, taken apart."""

    characteristic: int
    conductor: int
    generators: tuple[str, ...]
    modulus: str

    @staticmethod
    def of(name: str) -> "FieldName":
        found = _FIELD.fullmatch(name)
        if not found:
            raise ValueError(f"This client does not know the field {name}.")
        prime, conductor, root, modulus, parameters = found.groups("")
        names = tuple(re.findall(r"[^, ]+", root + parameters))
        return FieldName(integer(prime or "0"), int(conductor or "0"), names, modulus)


@dataclass(frozen=True)
class Evaluator:
    """``number`` makes an exact integer, and ``root_of_unity`` gives ``E(n)``."""

    names: Mapping[str, Any]
    number: Callable[[int], Any]
    root_of_unity: Callable[[int], Any]

    def __call__(self, text: str) -> Any:
        return self._sum(["", *reversed(_TOKEN.findall(text))])

    def _sum(self, tokens: list[str]) -> Any:
        terms: list[Any] = []
        while not terms or tokens[-1] in ("+", "-"):
            negative = tokens[-1] in ("+", "-") and tokens.pop() == "-"
            terms.append(-self._product(tokens) if negative else self._product(tokens))
        # Adding in pairs keeps a long sum from taking quadratic time.
        while len(terms) > 1:
            terms = [sum(terms[i + 1 : i + 2], terms[i]) for i in range(0, len(terms), 2)]
        return terms[0]

    def _product(self, tokens: list[str]) -> Any:
        value = self._power(tokens)
        while tokens[-1] in ("*", "/"):
            value = value * self._power(tokens) if tokens.pop() == "*" else value / self._power(tokens)
        return value

    def _power(self, tokens: list[str]) -> Any:
        base = self._atom(tokens)
        if tokens[-1] != "^":
            return base
        tokens.pop()
        return base ** int(tokens.pop())

    def _atom(self, tokens: list[str]) -> Any:
        token = tokens.pop()
        if token == "(":
            inner = self._sum(tokens)
            tokens.pop()
            return inner
        if token.startswith("E("):
            return self.root_of_unity(int(token[2:-1]))
        return self.number(integer(token)) if token.isdigit() else self.names[token]
