"""Sage's polynomials, ideals, matrices and groups, there and back."""

import re
from collections.abc import Callable, Collection
from typing import Any

import sage.all as sage
from sage.groups.matrix_gps.matrix_group import MatrixGroup_base
from sage.groups.perm_gps.permgroup import PermutationGroup_generic
from sage.groups.perm_gps.permgroup_element import PermutationGroupElement
from sage.rings.abc import NumberField_cyclotomic, UniversalCyclotomicField
from sage.rings.fraction_field import FractionField_generic
from sage.rings.ideal import Ideal_generic
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.structure.element import Element, Expression, Matrix, Vector, get_coercion_model
from sage.structure.parent import Parent

from noether import notation
from noether.algebra import Algebra, Ring, cycle_text, takes_ring
from noether.notation import Evaluator, FieldName

_ORDERS = {"degrevlex": "grevlex", "lex": "lex", "deglex": "grlex"}
_GRADED_KINDS = ("groebner.hilbert", "groebner.resolution")


class SageAlgebra(Algebra):
    """All objects of a question are taken in their common ring, and its results return there.

    ``given`` names the inputs that the user set, which win over what the ring says.
    """

    def __init__(self, kind: str, objects: list[Any], given: Collection[str]) -> None:
        self._kind = kind
        self._given = set(given)
        homes = {_home(value) for value in objects} - {None}
        rings = [home for home in homes if isinstance(home.an_element(), Polynomial | MPolynomial)]
        common = get_coercion_model().common_parent(*homes) if homes else None
        self._ring: Any = common if rings else None
        self._field: Any = common.base_ring() if common is not None and rings else common

    def ring_inputs(self) -> dict[str, object]:
        inputs: dict[str, object] = {}
        field = None if self._field is None or "field" in self._given else self._field_name()
        if field and self._kind != "galois.relative-invariant":
            inputs["field"] = field
        if self._ring is not None and takes_ring(self._kind):
            inputs["variables"] = list(self._ring.variable_names())
            inputs |= {} if "order" in self._given else self._order_inputs(self._ring)
        return inputs

    def _field_name(self) -> str | None:
        if self._field is sage.ZZ and self._ring is not None and self._kind.startswith("groebner."):
            raise TypeError("Noether computes over fields. For the answer over QQ, pass change_ring(QQ).")
        # Over ZZ and QQ the server takes the smallest field that holds the rest of the input.
        inferred = self._field in (sage.ZZ, sage.QQ) or isinstance(self._field, UniversalCyclotomicField)
        return None if inferred else _name_of(self._field)

    def _order_inputs(self, ring: Any) -> dict[str, object]:
        if ring.ngens() == 1 and isinstance(ring.gen(), Polynomial):
            return {}
        order = ring.term_order()
        if order.name() in _ORDERS:
            return {"order": _ORDERS[order.name()]}
        if order.is_block_order() and all(block.name() == "degrevlex" for block in order.blocks()):
            names = iter(ring.variable_names())
            return {"order": {"blocks": [[next(names) for _ in range(len(block))] for block in order.blocks()]}}
        if self._kind in _GRADED_KINDS and order.is_global():
            return {"weights": [int(variable.degree()) for variable in ring.gens()]}
        if self._kind.startswith("groebner."):
            raise TypeError(f"Noether lacks this order: {order}. Choose one with order=, such as 'grevlex'.")
        return {}

    def encoded(self, value: Any) -> object:
        if isinstance(value, Ideal_generic):
            return [self._text(generator) for generator in value.gens()]
        if isinstance(value, PermutationGroupElement | sage.Permutation):
            return value.cycle_string()
        if isinstance(value, Vector):
            return [self._text(entry) for entry in value]
        if _matrix(value) is not None:
            return [self.encoded(row) for row in _matrix(value).rows()]
        if isinstance(value, Parent):
            return _name_of(value)
        return self._text(value) if isinstance(value, Element) else super().encoded(value)

    def _text(self, value: Any) -> str:
        if isinstance(value, Expression):
            return str(value.lhs() - value.rhs() if _is_equation(value) else value)
        home = self._ring if isinstance(value, Polynomial | MPolynomial) else self._field
        text = str(value if home is None else home(value))
        if isinstance(self._field, NumberField_cyclotomic):
            return re.sub(rf"\b{self._field.variable_name()}\b", f"E({self._field._n()})", text)
        return text

    def group(self, value: Any) -> dict[str, object] | None:
        if isinstance(value, PermutationGroup_generic):
            place = {point: i for i, point in enumerate(value.domain(), 1)}
            generators = [[[place[point] for point in cycle] for cycle in s.cycle_tuples()] for s in value.gens()]
            return {"permutations": [cycle_text(cycles) for cycles in generators or [[]]], "degree": len(place)}
        if isinstance(value, MatrixGroup_base):
            return {"matrices": [self.encoded(g) for g in value.gens() or [value.one()]]}
        return None

    def reader(self, ring: Ring) -> Callable[[str], Any]:
        name = FieldName.of(ring.field)
        field = self._field if self._holds(name) else _field_of(name)
        home = self._ring
        if not self._is_home(ring, field):
            home = _polynomial_ring(field, ring)
        names = dict(zip(name.generators, field.gens(), strict=False)) | home.gens_dict()
        evaluate = Evaluator(names, field, lambda n: field.gen() ** (field._n() // n))
        return lambda text: home(evaluate(text))

    def _holds(self, name: FieldName) -> bool:
        """Whether the user's own field is the one that the result names."""
        if isinstance(self._field, NumberField_cyclotomic):
            return "field" not in self._given and name.conductor > 0 and self._field._n() % name.conductor == 0
        return self._field is not None and "field" not in self._given and bool(name.generators)

    def _is_home(self, ring: Ring, field: Any) -> bool:
        return (
            self._ring is not None
            and self._ring.base_ring() is field
            and set(ring.variables) <= set(self._ring.variable_names())
            and not self._given & {"order", "variables"}
        )

    def permutations(self, cycles: list[str]) -> list[Any]:
        points = [point for text in cycles for cycle in notation.cycles(text) for point in cycle]
        symmetric = sage.SymmetricGroup(max(points, default=1))
        return [symmetric(text) for text in cycles]


def _is_equation(expression: Any) -> bool:
    if expression.is_relational() and expression.operator().__name__ != "eq":
        raise TypeError(f"Noether takes equations, not {expression}.")
    return bool(expression.is_relational())


def _matrix(value: Any) -> Any:
    """A matrix or an element of a matrix group as a matrix, else ``None``."""
    if isinstance(value, Element) and isinstance(value.parent(), MatrixGroup_base):
        return value.matrix()
    return value if isinstance(value, Matrix) else None


def _home(value: Any) -> Any:
    """The ring in which an object's polynomials or entries lie; ``None`` where it has none or is symbolic."""
    if isinstance(value, Ideal_generic):
        home = value.ring()
    elif isinstance(value, MatrixGroup_base | Vector) or _matrix(value) is not None:
        home = value.base_ring() if isinstance(value, Parent) else value.parent().base_ring()
    else:
        home = value.parent() if isinstance(value, Element) else None
    return home if home in sage.Rings() and home is not sage.SR else None


def _name_of(field: Any) -> str:
    if field is sage.QQ:
        return "QQ"
    if isinstance(field, NumberField_cyclotomic):
        return f"QQ(E({field._n()}))"
    if isinstance(field, FractionField_generic) and field.base_ring() in (sage.ZZ, field.prime_subfield()):
        return f"{_name_of(field.prime_subfield())}({','.join(field.variable_names())})"
    if field in sage.FiniteFields() and field.order() == field.characteristic():
        return f"GF({field.order()})"
    if field in sage.FiniteFields() or (isinstance(field, NumberField) and field.is_absolute()):
        root = field.variable_name()
        return f"{_name_of(field.prime_subfield())}[{root}]/({field.polynomial().change_variable_name(root)})"
    raise TypeError(f"Noether does not compute over {field}.")


def _field_of(name: FieldName) -> Any:
    base = sage.GF(name.characteristic) if name.characteristic else sage.QQ
    if name.conductor:
        return sage.CyclotomicField(name.conductor)
    if not name.generators:
        return base
    ring = sage.PolynomialRing(base, name.generators)
    if not name.modulus:
        return ring.fraction_field()
    return base.extension(Evaluator(ring.gens_dict(), base, base.zeta)(name.modulus), name.generators[0])


def _polynomial_ring(field: Any, ring: Ring) -> Any:
    if len(ring.variables) == 1:
        return sage.PolynomialRing(field, ring.variables[0])
    if isinstance(ring.order, str):
        order = next(sages for sages, ours in _ORDERS.items() if ours == ring.order)
        return sage.PolynomialRing(field, len(ring.variables), ring.variables, order=order)
    if "blocks" in ring.order:
        blocks = [sage.TermOrder("degrevlex", len(block)) for block in ring.order["blocks"]]
        names = [name for block in ring.order["blocks"] for name in block]
        return sage.PolynomialRing(field, len(names), names, order=sum(blocks[1:], blocks[0]))
    n = len(ring.variables)
    rows = sage.matrix([ring.order["weights"], *([1] * (n - i) + [0] * i for i in range(n))])
    return sage.PolynomialRing(field, n, ring.variables, order=sage.TermOrder(rows[rows.pivot_rows(), :]))
