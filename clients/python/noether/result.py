"""A result whose fields are attributes."""

import json
import re
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, TypeVar

from noether import notation
from noether.algebra import Algebra, Ring
from noether.errors import NoetherError
from noether.gateway import Gateway
from noether.markdown import from_latex

_LARGEST_SHOWN = 100_000
_R = TypeVar("_R", bound="Result")


def _snake_case(record: Mapping[str, Any]) -> dict[str, Any]:
    return {re.sub(r"[A-Z]", lambda capital: "_" + capital[0].lower(), name): item for name, item in record.items()}


class Result:
    """The answer to a question. Each kind has a subclass that names its fields; one that is absent is ``None``.

    ``json`` is the result as the server sent it, ``input`` the question as it was understood, and ``key`` the
    result's permanent address. ``cached`` says that nothing was computed.
    """

    kind: str
    #: For each field, what its strings are; for a field that holds records, the same of theirs.
    _syntax: ClassVar[Mapping[str, Any]] = {}

    def __init__(self, job: Mapping[str, Any], algebra: Algebra, gateway: Gateway) -> None:
        self.kind = job["kind"]
        self.key: str = job["key"]
        self.cached: bool = job["cached"]
        self.input: Mapping[str, Any] = job["input"]
        self.json: Mapping[str, Any] = job["result"]
        self.warnings: list[str] = [warning["detail"] for warning in job.get("warnings") or []]
        self._job = job
        self._fields = _snake_case(self.json)
        self._algebra = algebra
        self._gateway = gateway
        self._readers: dict[str, Callable[[str], Any]] = {}

    @staticmethod
    def of(job: Mapping[str, Any], algebra: Algebra, gateway: Gateway) -> "Result":
        types = {subclass.kind: subclass for subclass in Result.__subclasses__()}
        return types.get(job["kind"], Result)(job, algebra, gateway)

    @property
    def url(self) -> str:
        """The result's page in the workbench."""
        return f"{self._gateway.url}/#/result/{self.key}"

    def export(self, format: str) -> str:
        """As text, latex, latex-fragment, singular, macaulay2, sage, magma or gap."""
        return self._gateway.text("GET", f"results/{self.key}?format={format}")

    def as_sage(self: _R) -> _R:
        """The same result with Sage's objects, for a question that was asked in text."""
        from noether.sage_algebra import SageAlgebra

        return type(self)(self._job, SageAlgebra(self.kind, [], ()), self._gateway)

    def as_sympy(self: _R) -> _R:
        """The same result with SymPy's objects, for a question that was asked in text."""
        from noether.sympy_algebra import SympyAlgebra

        return type(self)(self._job, SympyAlgebra(self.kind, [], ()), self._gateway)

    def __getattr__(self, name: str) -> Any:
        """Makes a field's objects when they are first wanted."""
        if name.startswith("_") or name not in {*self._syntax, *self._fields}:
            raise AttributeError(f"This result has no field {name!r}.")
        value = self._objects(self._fields.get(name), self._syntax.get(name, ""))
        setattr(self, name, value)
        return value

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._fields})

    def _objects(self, value: Any, syntax: Any) -> Any:
        if isinstance(value, list):
            if syntax == "permutation":
                return self._algebra.permutations(value)
            return [self._objects(item, syntax) for item in value]
        if isinstance(value, dict) and isinstance(syntax, dict):
            return {name: self._objects(item, syntax.get(name, "")) for name, item in _snake_case(value).items()}
        if not isinstance(value, str) or syntax in ("", "brackets"):
            return value
        return notation.integer(value) if syntax == "integer" else self._reader(syntax)(value)

    def _reader(self, syntax: str) -> Callable[[str], Any]:
        if syntax not in self._readers:
            self._readers[syntax] = self._algebra.reader(self._ring(syntax))
        return self._readers[syntax]

    def _ring(self, syntax: str) -> Ring:
        if syntax == "series":
            return Ring(("t",), "QQ")
        if syntax == "symbolic":
            return Ring(tuple(self.json["symbols"]), self.json["field"])
        return Ring(tuple(self.json["variables"]), self.json["field"], self.json["order"])

    def __repr__(self) -> str:
        return self._shown("text").rstrip() or f"<{self.kind} with {', '.join(self._fields)}>"

    def _repr_markdown_(self) -> str | None:
        """How a notebook shows the result."""
        return from_latex(self._shown("latex-fragment")) or None

    def _shown(self, format: str) -> str:
        """Empty where the result is too long to read, or the server has gone."""
        try:
            return self.export(format) if len(json.dumps([self.input, self.json])) <= _LARGEST_SHOWN else ""
        except NoetherError:
            return ""
