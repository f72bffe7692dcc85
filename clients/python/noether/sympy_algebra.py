"""SymPy's expressions, polynomials, ideals, matrices and permutation groups, there and back."""

from collections.abc import Callable, Collection
from typing import Any

import sympy
from sympy.combinatorics import Permutation, PermutationGroup
from sympy.polys.agca.ideals import Ideal
from sympy.polys.rings import PolyElement

from noether import notation
from noether.algebra import Algebra, Ring, cycle_text, takes_ring
from noether.notation import Evaluator, FieldName


class SympyAlgebra(Algebra):
    """Results are of the sort that the question held: expressions, ``Poly``, or elements of a ring."""

    def __init__(self, kind: str, objects: list[Any], given: Collection[str]) -> None:
        self._kind = kind
        self._given = set(given)
        self._polys = [value for value in objects if isinstance(value, sympy.Poly)]
        rings = [value.ring for value in objects if isinstance(value, PolyElement | Ideal)]
        rings += [value for value in objects if isinstance(value, sympy.GroebnerBasis)]
        self._sparse_ring = next((value.ring for value in objects if isinstance(value, PolyElement)), None)
        self._order = str(rings[0].order) if rings else None
        self._domains = {owner.domain for owner in [*rings, *self._polys]}
        generators = [x for owner in [*rings, *self._polys] for x in getattr(owner, "symbols", owner.gens)]
        self._variables = list(dict.fromkeys(generators))
        self._symbols = {str(x): x for x in self._variables}

    def ring_inputs(self) -> dict[str, object]:
        fields = set() if "field" in self._given else {_name_of(domain) for domain in self._domains} - {None}
        if len(fields) > 1:
            raise TypeError("The polynomials have different domains. Give them one, or choose it with field=.")
        inputs: dict[str, object] = {"field": fields.pop()} if fields else {}
        if self._variables and takes_ring(self._kind):
            inputs["variables"] = [str(x) for x in self._variables]
            inputs |= {"order": self._order} if self._order else {}
        return inputs

    def encoded(self, value: Any) -> object:
        if isinstance(value, Permutation):
            return cycle_text([[point + 1 for point in cycle] for cycle in value.cyclic_form])
        if isinstance(value, sympy.MatrixBase):
            return [[self._text(entry) for entry in row] for row in value.tolist()]
        if isinstance(value, sympy.GroebnerBasis):
            return [self._text(f) for f in value.exprs]
        if isinstance(value, Ideal):
            return [self._text(value.ring.to_sympy(f)) for f in value.gens]
        if isinstance(value, sympy.Equality):
            return self._text(value.lhs - value.rhs)
        if isinstance(value, sympy.Poly | PolyElement | sympy.Expr):
            return self._text(value.as_expr())
        return super().encoded(value)

    def _text(self, expression: Any) -> str:
        roots = {power: _root_of_unity(power) for power in expression.atoms(sympy.exp)}
        plain = expression.xreplace(roots)
        if plain.atoms(sympy.NumberSymbol) or "I" in map(str, plain.free_symbols):
            raise TypeError(f"{expression} holds a transcendental constant or a symbol I, which would be misread.")
        self._symbols |= {str(x): x for x in expression.free_symbols}
        return str(plain)

    def group(self, value: Any) -> dict[str, object] | None:
        if not isinstance(value, PermutationGroup):
            return None
        return {"permutations": [self.encoded(s) for s in value.generators], "degree": value.degree}

    def reader(self, ring: Ring) -> Callable[[str], Any]:
        field = FieldName.of(ring.field)
        symbols = {name: self._symbols.get(name, sympy.Symbol(name)) for name in ring.variables + field.generators}
        evaluate = Evaluator(symbols, sympy.Integer, lambda n: sympy.exp(2 * sympy.pi * sympy.I / n))
        variables = [symbols[name] for name in ring.variables]
        if self._sparse_ring is not None and set(variables) <= set(self._variables) and "field" not in self._given:
            domain = self._sparse_ring.domain
            home = self._sparse_ring if domain.is_Field else self._sparse_ring.clone(domain=domain.get_field())
            return lambda text: home(evaluate(text))
        if self._polys and variables:
            options = {"modulus": field.characteristic} if field.characteristic and not field.generators else {}
            return lambda text: sympy.Poly(evaluate(text), *variables, **options)
        return evaluate

    def permutations(self, cycles: list[str]) -> list[Any]:
        moved = [[[point - 1 for point in cycle] for cycle in notation.cycles(text)] for text in cycles]
        size = max((point + 1 for s in moved for cycle in s for point in cycle), default=1)
        return [Permutation(s, size=size) for s in moved]


def _root_of_unity(power: Any) -> Any:
    turns = power.args[0] / (2 * sympy.pi * sympy.I)
    return sympy.Symbol(f"E({turns.q})") ** (turns.p % turns.q) if turns.is_Rational else power


def _name_of(domain: Any) -> str | None:
    """``None`` where the server can tell the field from the coefficients."""
    if domain.is_FiniteField:
        return f"GF({domain.mod})"
    if domain.is_PolynomialRing or domain.is_FractionField:
        return f"{_name_of(domain.domain) or 'QQ'}({','.join(map(str, domain.symbols))})"
    return None
