"""One function and one result class for each kind. Written by generate.py: do not edit."""

from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, Literal, cast

from noether.client import Client, ask
from noether.question import Question
from noether.result import Result

__all__ = [
    "BracketsCayleyResult",
    "BracketsExpandResult",
    "BracketsRewriteResult",
    "BracketsStraightenResult",
    "BracketsSyzygiesResult",
    "GaloisGroupResult",
    "GaloisRadicalsResult",
    "GaloisRelativeInvariantResult",
    "GaloisResolventResult",
    "GaloisSubfieldsResult",
    "GroebnerBasisResult",
    "GroebnerComponentsResult",
    "GroebnerDivideResult",
    "GroebnerEliminateResult",
    "GroebnerHilbertResult",
    "GroebnerIntersectResult",
    "GroebnerQuotientResult",
    "GroebnerRadicalMemberResult",
    "GroebnerRadicalResult",
    "GroebnerReduceResult",
    "GroebnerRelationsResult",
    "GroebnerResolutionResult",
    "GroebnerSaturateResult",
    "GroebnerSolveResult",
    "GroebnerSubalgebraResult",
    "GroebnerSyzygiesResult",
    "GroebnerToricResult",
    "InvariantsBasisResult",
    "InvariantsCompleteResult",
    "InvariantsCovariantsResult",
    "InvariantsGeneratorsResult",
    "InvariantsGroupResult",
    "InvariantsHironakaResult",
    "InvariantsMolienResult",
    "InvariantsPresentationResult",
    "InvariantsRewriteResult",
    "InvariantsReynoldsResult",
    "InvariantsSymmetricResult",
    "brackets_cayley",
    "brackets_expand",
    "brackets_rewrite",
    "brackets_straighten",
    "brackets_syzygies",
    "galois_group",
    "galois_radicals",
    "galois_relative_invariant",
    "galois_resolvent",
    "galois_subfields",
    "groebner_basis",
    "groebner_components",
    "groebner_divide",
    "groebner_eliminate",
    "groebner_hilbert",
    "groebner_intersect",
    "groebner_quotient",
    "groebner_radical",
    "groebner_radical_member",
    "groebner_reduce",
    "groebner_relations",
    "groebner_resolution",
    "groebner_saturate",
    "groebner_solve",
    "groebner_subalgebra",
    "groebner_syzygies",
    "groebner_toric",
    "invariants_basis",
    "invariants_complete",
    "invariants_covariants",
    "invariants_generators",
    "invariants_group",
    "invariants_hironaka",
    "invariants_molien",
    "invariants_presentation",
    "invariants_rewrite",
    "invariants_reynolds",
    "invariants_symmetric",
]


class GroebnerBasisResult(Result):
    """
    The result of groebner.basis.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        dimension: The Krull dimension of the quotient ring; -1 for the unit ideal.
        solutions: The number of solutions with multiplicity, where the dimension is 0; a string above 2^53.
        cofactors: Row i times the generators is element i of the basis.
        proof: What the result rests on.
    """

    kind = "groebner.basis"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    dimension: int
    solutions: int | None
    cofactors: list[list[Any]] | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "dimension": "",
        "solutions": "integer",
        "cofactors": "polynomial",
        "proof": "",
    }


def groebner_basis(
    polynomials: object = None,
    *,
    cofactors: bool | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerBasisResult:
    """
    The reduced Gröbner basis of an ideal, with its dimension and number of solutions.

    Args:
        polynomials: The generators of the ideal.
        cofactors: Whether to write each basis element in the generators.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.basis",
        polynomials=polynomials,
        cofactors=cofactors,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerBasisResult, ask(question, client))


class GroebnerSolveResult(Result):
    """
    The result of groebner.solve.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        dimension: That of the set of solutions; -1 if it is empty. Above 0 no other field follows.
        solutions: The number of solutions with multiplicity.
        count: The number of distinct solutions over the algebraic closure.
        points: The solutions in the field itself, unless it has parameters.
        real_count: The number of distinct real solutions, over QQ.
        real: The real solutions, right to one unit in the last digit; 0 is exact.
        complex: All solutions, each coordinate as its real and imaginary part.
        symbols: The symbol of the parametrisation.
        parametrisation: The solutions as numerators over the denominator, at the roots of the eliminant.
        proof: What the result rests on.
    """

    kind = "groebner.solve"
    variables: list[str]
    field: str
    order: Any
    dimension: int
    solutions: int | None
    count: int | None
    points: list[list[Any]] | None
    real_count: int | None
    real: list[list[Any]] | None
    complex: list[list[list[Any]]] | None
    symbols: list[str] | None
    parametrisation: dict[str, Any] | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "dimension": "",
        "solutions": "",
        "count": "",
        "points": "polynomial",
        "real_count": "",
        "real": "decimal",
        "complex": "decimal",
        "symbols": "",
        "parametrisation": {"eliminant": "symbolic", "denominator": "symbolic", "numerators": "symbolic"},
        "proof": "",
    }


def groebner_solve(
    polynomials: object = None,
    *,
    nonzero: object = None,
    digits: int | None = None,
    complex: bool | None = None,
    parametrisation: bool | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerSolveResult:
    """
    The solutions of a polynomial system: counted, exact where they lie in the field, and to certified digits.

    Args:
        polynomials: The equations.
        nonzero: Polynomials that must not vanish at a solution.
        digits: How many significant digits to give over QQ; 15 by default.
        complex: Whether to list the complex solutions too, over QQ.
        parametrisation: Whether to write the solutions in the roots of one polynomial.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.solve",
        polynomials=polynomials,
        nonzero=nonzero,
        digits=digits,
        complex=complex,
        parametrisation=parametrisation,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerSolveResult, ask(question, client))


class GroebnerDivideResult(Result):
    """
    The result of groebner.divide.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        quotients: One quotient for each divisor.
        remainder: What no divisor fits.
        proof: What the result rests on.
    """

    kind = "groebner.divide"
    variables: list[str]
    field: str
    order: Any
    quotients: list[Any]
    remainder: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "quotients": "polynomial",
        "remainder": "polynomial",
        "proof": "",
    }


def groebner_divide(
    polynomials: object = None,
    target: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerDivideResult:
    """
    Quotients and remainder by the division algorithm.

    Args:
        polynomials: The divisors; the first that fits is used.
        target: The polynomial to divide.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.divide",
        polynomials=polynomials,
        target=target,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerDivideResult, ask(question, client))


class GroebnerReduceResult(Result):
    """
    The result of groebner.reduce.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        remainders: The normal form of each target.
        members: Whether each target lies in the ideal.
        cofactors: Row i times the generators is target i minus its remainder.
        proof: What the result rests on.
    """

    kind = "groebner.reduce"
    variables: list[str]
    field: str
    order: Any
    remainders: list[Any]
    members: list[bool]
    cofactors: list[list[Any]] | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "remainders": "polynomial",
        "members": "",
        "cofactors": "polynomial",
        "proof": "",
    }


def groebner_reduce(
    polynomials: object = None,
    targets: object = None,
    *,
    cofactors: bool | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerReduceResult:
    """
    Normal forms modulo an ideal, and which polynomials lie in it.

    Args:
        polynomials: The generators of the ideal.
        targets: The polynomials to reduce.
        cofactors: Whether to write each target minus its remainder in the generators.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.reduce",
        polynomials=polynomials,
        targets=targets,
        cofactors=cofactors,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerReduceResult, ask(question, client))


class GroebnerEliminateResult(Result):
    """
    The result of groebner.eliminate.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The grevlex basis in the remaining variables.
        proof: What the result rests on.
    """

    kind = "groebner.eliminate"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_eliminate(
    polynomials: object = None,
    eliminate: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerEliminateResult:
    """
    The members of an ideal that are free of some variables.

    Args:
        polynomials: The generators of the ideal.
        eliminate: The variables to eliminate.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.eliminate",
        polynomials=polynomials,
        eliminate=eliminate,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerEliminateResult, ask(question, client))


class GroebnerSaturateResult(Result):
    """
    The result of groebner.saturate.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        proof: What the result rests on.
    """

    kind = "groebner.saturate"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_saturate(
    polynomials: object = None,
    by: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerSaturateResult:
    """
    The saturation of an ideal by another: its components outside the other's variety.

    Args:
        polynomials: The generators of the ideal.
        by: The generators of the ideal to divide by.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.saturate",
        polynomials=polynomials,
        by=by,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerSaturateResult, ask(question, client))


class GroebnerQuotientResult(Result):
    """
    The result of groebner.quotient.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        proof: What the result rests on.
    """

    kind = "groebner.quotient"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_quotient(
    polynomials: object = None,
    by: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerQuotientResult:
    """
    The quotient of an ideal by another: the polynomials that multiply the other into it.

    Args:
        polynomials: The generators of the ideal.
        by: The generators of the ideal to divide by.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.quotient",
        polynomials=polynomials,
        by=by,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerQuotientResult, ask(question, client))


class GroebnerIntersectResult(Result):
    """
    The result of groebner.intersect.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        proof: What the result rests on.
    """

    kind = "groebner.intersect"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_intersect(
    polynomials: object = None,
    with_: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerIntersectResult:
    """
    The intersection of two ideals: the ideal of the union of their varieties.

    Args:
        polynomials: The generators of the ideal.
        with_: The generators of the other ideal.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.intersect",
        polynomials=polynomials,
        with_=with_,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerIntersectResult, ask(question, client))


class GroebnerRadicalResult(Result):
    """
    The result of groebner.radical.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        proof: What the result rests on.
    """

    kind = "groebner.radical"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_radical(
    polynomials: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerRadicalResult:
    """
    The radical of an ideal: all polynomials that vanish on its variety.

    Args:
        polynomials: The generators of the ideal, over QQ or GF(p).
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.radical",
        polynomials=polynomials,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerRadicalResult, ask(question, client))


class GroebnerComponentsResult(Result):
    """
    The result of groebner.components.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        components: The minimal primes over the field, by descending dimension and then ascending degree.
        proof: What the result rests on.
    """

    kind = "groebner.components"
    variables: list[str]
    field: str
    order: Any
    components: list[dict[str, Any]]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "components": {"basis": "polynomial", "degree": "integer"},
        "proof": "",
    }


def groebner_components(
    polynomials: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerComponentsResult:
    """
    The irreducible components of a variety: the minimal primes of an ideal, with dimensions and degrees.

    Args:
        polynomials: The generators of the ideal, over QQ or GF(p).
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.components",
        polynomials=polynomials,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerComponentsResult, ask(question, client))


class GroebnerRadicalMemberResult(Result):
    """
    The result of groebner.radical-member.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        member: Whether some power of the target lies in the ideal.
        proof: What the result rests on.
    """

    kind = "groebner.radical-member"
    variables: list[str]
    field: str
    order: Any
    member: bool | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "member": "",
        "proof": "",
    }


def groebner_radical_member(
    polynomials: object = None,
    target: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerRadicalMemberResult:
    """
    Whether a polynomial vanishes wherever an ideal does.

    Args:
        polynomials: The generators of the ideal.
        target: The polynomial to test.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.radical-member",
        polynomials=polynomials,
        target=target,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerRadicalMemberResult, ask(question, client))


class GroebnerHilbertResult(Result):
    """
    The result of groebner.hilbert.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        numerator: The numerator of the series.
        denominator: The denominator of the series.
        degree_numerator: N, where the series is N over the product of the 1 - t^d.
        denominator_degrees: Those d, ascending; for a group, of the least product that leaves N no negative
            coefficient.
        coefficients: The coefficients of 1, t, t^2, ....
        dimension: The Krull dimension of the quotient ring; -1 for the unit ideal.
        only_origin: Whether there is no common zero other than the origin.
        proof: What the result rests on.
    """

    kind = "groebner.hilbert"
    variables: list[str]
    field: str
    order: Any
    numerator: Any
    denominator: Any
    degree_numerator: Any | None
    denominator_degrees: list[int] | None
    coefficients: list[int]
    dimension: int
    only_origin: bool | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "numerator": "series",
        "denominator": "series",
        "degree_numerator": "series",
        "denominator_degrees": "",
        "coefficients": "integer",
        "dimension": "",
        "only_origin": "",
        "proof": "",
    }


def groebner_hilbert(
    polynomials: object = None,
    *,
    weights: Iterable[int] | str | None = None,
    terms: int | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerHilbertResult:
    """
    The Hilbert series and dimension of a graded quotient ring.

    Args:
        polynomials: Homogeneous generators of the ideal.
        weights: The degree of each variable; 1 by default.
        terms: How many coefficients to list; 20 by default.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.hilbert",
        polynomials=polynomials,
        weights=weights,
        terms=terms,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerHilbertResult, ask(question, client))


class GroebnerRelationsResult(Result):
    """
    The result of groebner.relations.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        independent: Whether there is no relation.
        symbols: A name for each of the polynomials.
        generators: The polynomials that the symbols stand for.
        relations: The grevlex basis of the relations.
        proof: What the result rests on.
    """

    kind = "groebner.relations"
    variables: list[str]
    field: str
    order: Any
    independent: bool | None
    symbols: list[str]
    generators: list[Any]
    relations: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "independent": "",
        "symbols": "",
        "generators": "polynomial",
        "relations": "symbolic",
        "proof": "",
    }


def groebner_relations(
    polynomials: object = None,
    *,
    modulo: object = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerRelationsResult:
    """
    The algebraic relations among polynomials: the kernel of a ring map.

    Args:
        polynomials: The images of the symbols.
        modulo: An ideal modulo which the relations are to hold.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.relations",
        polynomials=polynomials,
        modulo=modulo,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerRelationsResult, ask(question, client))


class GroebnerSubalgebraResult(Result):
    """
    The result of groebner.subalgebra.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        member: Whether the target lies in the subalgebra.
        symbols: A name for each of the polynomials.
        generators: The polynomials that the symbols stand for.
        expression: The target in the symbols, if it is a member.
        proof: What the result rests on.
    """

    kind = "groebner.subalgebra"
    variables: list[str]
    field: str
    order: Any
    member: bool | None
    symbols: list[str]
    generators: list[Any]
    expression: Any | None
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "member": "",
        "symbols": "",
        "generators": "polynomial",
        "expression": "symbolic",
        "proof": "",
    }


def groebner_subalgebra(
    polynomials: object = None,
    target: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerSubalgebraResult:
    """
    Whether a polynomial is a polynomial in given ones, and which.

    Args:
        polynomials: The generators of the subalgebra.
        target: The polynomial to test.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.subalgebra",
        polynomials=polynomials,
        target=target,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerSubalgebraResult, ask(question, client))


class GroebnerSyzygiesResult(Result):
    """
    The result of groebner.syzygies.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        syzygies: Rows that generate all h with sum of h_j f_j = 0; minimal for homogeneous input.
        proof: What the result rests on.
    """

    kind = "groebner.syzygies"
    variables: list[str]
    field: str
    order: Any
    syzygies: list[list[Any]]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "syzygies": "polynomial",
        "proof": "",
    }


def groebner_syzygies(
    polynomials: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerSyzygiesResult:
    """
    The linear relations among polynomials, with polynomial coefficients.

    Args:
        polynomials: The polynomials f.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.syzygies",
        polynomials=polynomials,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerSyzygiesResult, ask(question, client))


class GroebnerResolutionResult(Result):
    """
    The result of groebner.resolution.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        betti: Rows [i, j, count]: count generators of degree j at step i.
        maps: The matrices, as rows; each times the next is zero.
        proof: What the result rests on.
    """

    kind = "groebner.resolution"
    variables: list[str]
    field: str
    order: Any
    betti: list[list[int]]
    maps: list[list[list[Any]]]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "betti": "integer",
        "maps": "polynomial",
        "proof": "",
    }


def groebner_resolution(
    polynomials: object = None,
    *,
    weights: Iterable[int] | str | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerResolutionResult:
    """
    The minimal free resolution and Betti table of a graded quotient ring.

    Args:
        polynomials: Homogeneous generators of the ideal.
        weights: The degree of each variable; 1 by default.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.resolution",
        polynomials=polynomials,
        weights=weights,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerResolutionResult, ask(question, client))


class GroebnerToricResult(Result):
    """
    The result of groebner.toric.

    Attributes:
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        basis: The reduced Gröbner basis, by ascending leading monomial.
        proof: What the result rests on.
    """

    kind = "groebner.toric"
    variables: list[str]
    field: str
    order: Any
    basis: list[Any]
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "variables": "",
        "field": "",
        "order": "",
        "basis": "polynomial",
        "proof": "",
    }


def groebner_toric(
    matrix: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GroebnerToricResult:
    """
    The toric ideal of an integer matrix.

    Args:
        matrix: Rows of integers, with a column for each variable.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "groebner.toric",
        matrix=matrix,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GroebnerToricResult, ask(question, client))


class InvariantsGroupResult(Result):
    """
    The result of invariants.group.

    Attributes:
        group_order: The order of the group.
        dimension: The number of variables.
        abelian: Whether all elements commute.
        irreducible: Whether no proper subspace is stable over the algebraic closure.
        fixed_dimension: The dimension of the space of fixed vectors.
        reflections: How many elements fix exactly a hyperplane.
        modular: Whether the characteristic divides the order.
        polynomial_ring: Whether the invariants form a polynomial ring; absent where the modular case leaves that
            open.
        diagonal: For an abelian group, its generators in a basis of eigenvectors.
        quotient: In characteristic 0, the singularities of V/G; absent for a group too large to tell.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.group"
    group_order: int
    dimension: int
    abelian: bool | None
    irreducible: bool | None
    fixed_dimension: int
    reflections: int
    modular: bool | None
    polynomial_ring: bool | None
    diagonal: dict[str, Any] | None
    quotient: dict[str, Any] | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "dimension": "",
        "abelian": "",
        "irreducible": "",
        "fixed_dimension": "",
        "reflections": "",
        "modular": "",
        "polynomial_ring": "",
        "diagonal": {},
        "quotient": {},
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_group(
    group: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsGroupResult:
    """
    The order, reflections and other basic facts of a finite linear group.

    Args:
        group: The finite group.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.group",
        group=group,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsGroupResult, ask(question, client))


class InvariantsMolienResult(Result):
    """
    The result of invariants.molien.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        dimension: The number of variables.
        numerator: The numerator of the series.
        denominator: The denominator of the series.
        degree_numerator: N, where the series is N over the product of the 1 - t^d.
        denominator_degrees: Those d, ascending; for a group, of the least product that leaves N no negative
            coefficient.
        coefficients: The coefficients of 1, t, t^2, ....
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.molien"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    dimension: int
    numerator: Any
    denominator: Any
    degree_numerator: Any | None
    denominator_degrees: list[int] | None
    coefficients: list[int]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "dimension": "",
        "numerator": "series",
        "denominator": "series",
        "degree_numerator": "series",
        "denominator_degrees": "",
        "coefficients": "integer",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_molien(
    group: object = None,
    *,
    terms: int | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsMolienResult:
    """
    The Molien series, which counts the invariants of each degree.

    Args:
        group: The group.
        terms: How many coefficients to list; 20 by default.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.molien",
        group=group,
        terms=terms,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsMolienResult, ask(question, client))


class InvariantsReynoldsResult(Result):
    """
    The result of invariants.reynolds.

    Attributes:
        average: The average over the group; where that is not finite, only of an invariant.
        invariant: Whether the polynomial was invariant already.
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.reynolds"
    average: Any | None
    invariant: bool | None
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "average": "polynomial",
        "invariant": "",
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_reynolds(
    group: object = None,
    polynomial: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsReynoldsResult:
    """
    The average of a polynomial over a finite group.

    Args:
        group: The group.
        polynomial: The polynomial to average.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.reynolds",
        group=group,
        polynomial=polynomial,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsReynoldsResult, ask(question, client))


class InvariantsBasisResult(Result):
    """
    The result of invariants.basis.

    Attributes:
        basis: A basis of the invariants of the degree, in reduced echelon form.
        degree: The degree of the invariants.
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.basis"
    basis: list[Any]
    degree: int
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "basis": "polynomial",
        "degree": "",
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_basis(
    group: object = None,
    degree: int | None = None,
    *,
    method: Literal["auto", "reynolds", "linear-algebra"] | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsBasisResult:
    """
    A basis of the invariants of one degree.

    Args:
        group: The group.
        degree: The degree of the invariants.
        method: auto (the default), reynolds, or linear-algebra, which works in every characteristic.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.basis",
        group=group,
        degree=degree,
        method=method,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsBasisResult, ask(question, client))


class InvariantsGeneratorsResult(Result):
    """
    The result of invariants.generators.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        dimension: The number of variables.
        generators: Minimal generators of the ring of invariants.
        degrees: Their degrees, ascending.
        complete: With maxDegree: whether these are known to be all generators.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.generators"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    dimension: int
    generators: list[Any]
    degrees: list[int]
    complete: bool | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "dimension": "",
        "generators": "polynomial",
        "degrees": "",
        "complete": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_generators(
    group: object = None,
    *,
    maxDegree: int | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsGeneratorsResult:
    """
    Minimal generators of the ring of invariants of a group.

    Args:
        group: The group.
        maxDegree: Give only the generators up to this degree.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.generators",
        group=group,
        maxDegree=maxDegree,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsGeneratorsResult, ask(question, client))


class InvariantsHironakaResult(Result):
    """
    The result of invariants.hironaka.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        dimension: The number of variables.
        primary: Primary invariants: a homogeneous system of parameters.
        primary_degrees: Their degrees, ascending.
        secondary: Secondary invariants: minimal generators over the primary ones, from 1.
        secondary_degrees: Their degrees, ascending.
        irreducible_secondary: The indices, from 0, of the secondary invariants whose products give the others.
        cohen_macaulay: Whether the secondary invariants are a free basis.
        depth: The length of a longest regular sequence of invariants.
        symbols: The names that stand for the primary and then all secondary invariants.
        products: The product of each two secondary invariants but 1.
        linear_relations: Minimal relations among the secondary invariants, where they are not free.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.hironaka"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    dimension: int
    primary: list[Any]
    primary_degrees: list[int]
    secondary: list[Any]
    secondary_degrees: list[int]
    irreducible_secondary: list[int]
    cohen_macaulay: bool | None
    depth: int | None
    symbols: list[str] | None
    products: list[dict[str, Any]] | None
    linear_relations: list[Any] | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "dimension": "",
        "primary": "polynomial",
        "primary_degrees": "",
        "secondary": "polynomial",
        "secondary_degrees": "",
        "irreducible_secondary": "",
        "cohen_macaulay": "",
        "depth": "",
        "symbols": "",
        "products": {"expression": "symbolic"},
        "linear_relations": "symbolic",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_hironaka(
    group: object = None,
    *,
    primary: object = None,
    method: Literal["optimal", "dade"] | None = None,
    products: bool | None = None,
    depth: bool | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsHironakaResult:
    """
    Primary invariants of optimal degrees, and the secondary invariants over them.

    Args:
        group: The group.
        primary: Your own primary invariants, as many as the ring has dimensions.
        method: How primary invariants are found where none are given; optimal by default.
        products: Whether to give the products of two secondary invariants too.
        depth: Whether to give the depth of the ring too.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.hironaka",
        group=group,
        primary=primary,
        method=method,
        products=products,
        depth=depth,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsHironakaResult, ask(question, client))


class InvariantsPresentationResult(Result):
    """
    The result of invariants.presentation.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        dimension: The number of variables.
        generators: Minimal generators of the ring of invariants.
        degrees: Their degrees, ascending.
        symbols: The names that stand for the generators.
        relations: Minimal relations among the generators.
        relation_degrees: Their degrees in the original variables, ascending.
        betti: Rows of step, degree and count in the minimal resolution.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.presentation"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    dimension: int
    generators: list[Any]
    degrees: list[int]
    symbols: list[str]
    relations: list[Any]
    relation_degrees: list[int]
    betti: list[list[int]] | None
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "dimension": "",
        "generators": "polynomial",
        "degrees": "",
        "symbols": "",
        "relations": "symbolic",
        "relation_degrees": "",
        "betti": "integer",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_presentation(
    group: object = None,
    *,
    betti: bool | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsPresentationResult:
    """
    Minimal generators, their minimal relations, and the Betti numbers of the resolution.

    Args:
        group: The group.
        betti: Whether to give the Betti numbers of the minimal resolution too.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.presentation",
        group=group,
        betti=betti,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsPresentationResult, ask(question, client))


class InvariantsCompleteResult(Result):
    """
    The result of invariants.complete.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        complete: Whether the invariants generate the ring.
        missing: The fewest invariants that complete them.
        missing_degrees: Their degrees, ascending.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.complete"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    complete: bool | None
    missing: list[Any]
    missing_degrees: list[int]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "complete": "",
        "missing": "polynomial",
        "missing_degrees": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_complete(
    group: object = None,
    polynomials: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsCompleteResult:
    """
    Whether some invariants generate the ring, and which are missing.

    Args:
        group: The group.
        polynomials: The invariants that might generate the ring.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.complete",
        group=group,
        polynomials=polynomials,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsCompleteResult, ask(question, client))


class InvariantsRewriteResult(Result):
    """
    The result of invariants.rewrite.

    Attributes:
        group_order: The order of the group, if it is finite.
        group_description: In words, a group that is not finite.
        generic_forms: The forms that a classical group acts on, with the variables as their coefficients.
        generic_vectors: The coordinates of the vectors that it acts on.
        generic_operators: The operators that it acts on, each as a list of rows.
        assumption: What the result takes on trust.
        generators: The invariants that the symbols stand for.
        symbols: The names that stand for the generators.
        expression: The polynomial in the symbols.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.rewrite"
    group_order: int | None
    group_description: str | None
    generic_forms: list[str] | None
    generic_vectors: list[list[str]] | None
    generic_operators: list[list[list[str]]] | None
    assumption: str | None
    generators: list[Any]
    symbols: list[str]
    expression: Any
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "group_description": "",
        "generic_forms": "",
        "generic_vectors": "",
        "generic_operators": "",
        "assumption": "",
        "generators": "polynomial",
        "symbols": "",
        "expression": "symbolic",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_rewrite(
    group: object = None,
    polynomial: object = None,
    *,
    generators: object = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsRewriteResult:
    """
    An invariant as a polynomial in the generators.

    Args:
        group: The group.
        polynomial: The invariant to rewrite.
        generators: The invariants to write it in; by default, minimal generators.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.rewrite",
        group=group,
        polynomial=polynomial,
        generators=generators,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsRewriteResult, ask(question, client))


class InvariantsCovariantsResult(Result):
    """
    The result of invariants.covariants.

    Attributes:
        group_order: The order of the group.
        dimension: The number of variables.
        generators: Minimal generators of the vectors F with F(Ax) = B F(x), each as its components.
        degrees: Their degrees, ascending.
        numerator: The numerator of the series.
        denominator: The denominator of the series.
        degree_numerator: N, where the series is N over the product of the 1 - t^d.
        denominator_degrees: Those d, ascending; for a group, of the least product that leaves N no negative
            coefficient.
        coefficients: The coefficients of 1, t, t^2, ....
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.covariants"
    group_order: int
    dimension: int
    generators: list[list[Any]]
    degrees: list[int]
    numerator: Any
    denominator: Any
    degree_numerator: Any | None
    denominator_degrees: list[int] | None
    coefficients: list[int]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "group_order": "integer",
        "dimension": "",
        "generators": "polynomial",
        "degrees": "",
        "numerator": "series",
        "denominator": "series",
        "degree_numerator": "series",
        "denominator_degrees": "",
        "coefficients": "integer",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_covariants(
    group: object = None,
    target: object = None,
    *,
    terms: int | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsCovariantsResult:
    """
    Semi-invariants and equivariant maps, as a module over the invariants.

    Args:
        group: The finite group.
        target: For each generator A, in order, its image B: a matrix as a list of rows, or a number.
        terms: How many coefficients of the series to list; 20 by default.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.covariants",
        group=group,
        target=target,
        terms=terms,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsCovariantsResult, ask(question, client))


class InvariantsSymmetricResult(Result):
    """
    The result of invariants.symmetric.

    Attributes:
        basis: The symmetric polynomials that the symbols stand for.
        symbols: Their names, from degree 1 up.
        expression: The polynomial in the symbols.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "invariants.symmetric"
    basis: Literal["elementary", "power", "complete"]
    symbols: list[str]
    expression: Any
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "basis": "",
        "symbols": "",
        "expression": "symbolic",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def invariants_symmetric(
    polynomial: object = None,
    *,
    basis: Literal["elementary", "power", "complete"] | None = None,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> InvariantsSymmetricResult:
    """
    A symmetric polynomial in the elementary, power-sum or complete basis.

    Args:
        polynomial: A symmetric polynomial.
        basis: The symmetric polynomials to write it in; elementary by default.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "invariants.symmetric",
        polynomial=polynomial,
        basis=basis,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(InvariantsSymmetricResult, ask(question, client))


class GaloisGroupResult(Result):
    """
    The result of galois.group.

    Attributes:
        irreducible: Whether the polynomial is irreducible over its field.
        label: The group's standard label nTk, up to degree 23.
        name: The group's familiar name, or else its label, or G.
        structure: The group as an abstract group, such as SD16 or C2 wr S3; Dn has order 2n.
        lmfdb: The address of the group's page in the LMFDB.
        group_order: The group's order.
        generators: Generators, as permutations of the distinct roots, factor by factor.
        solvable: Whether the roots can be written in radicals.
        even: Whether the group lies in the alternating group.
        composition_factors: The composition factors, from the top down, of a group above degree 23.
        obstacle: Why a reducible polynomial has only the groups of its factors.
        steps: The descent from the symmetric group.
        factors: The irreducible factors by degree, each with its group.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "galois.group"
    irreducible: bool | None
    label: str | None
    name: str | None
    structure: str | None
    lmfdb: str | None
    group_order: int | None
    generators: list[Any] | None
    solvable: bool | None
    even: bool | None
    composition_factors: list[str] | None
    obstacle: str | None
    steps: list[dict[str, Any]] | None
    factors: list[dict[str, Any]]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "irreducible": "",
        "label": "",
        "name": "",
        "structure": "",
        "lmfdb": "",
        "group_order": "integer",
        "generators": "permutation",
        "solvable": "",
        "even": "",
        "composition_factors": "",
        "obstacle": "",
        "steps": {},
        "factors": {"polynomial": "polynomial", "group_order": "integer"},
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def galois_group(
    polynomial: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GaloisGroupResult:
    """
    The Galois group of a polynomial over QQ or a number field.

    Args:
        polynomial: A polynomial in one variable over QQ or a number field.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "galois.group",
        polynomial=polynomial,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GaloisGroupResult, ask(question, client))


class GaloisSubfieldsResult(Result):
    """
    The result of galois.subfields.

    Attributes:
        subfields: The fields strictly between QQ and that of a root, by degree.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "galois.subfields"
    subfields: list[dict[str, Any]]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "subfields": {"element": "polynomial", "polynomial": "polynomial"},
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def galois_subfields(
    polynomial: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GaloisSubfieldsResult:
    """
    The subfields of the number field of an irreducible polynomial.

    Args:
        polynomial: An irreducible polynomial in one variable over QQ.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "galois.subfields",
        polynomial=polynomial,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GaloisSubfieldsResult, ask(question, client))


class GaloisRadicalsResult(Result):
    """
    The result of galois.radicals.

    Attributes:
        symbols: The names of the radicals.
        tower: The radicals, each in terms of those before it.
        root: A root, for every choice of the radicals.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "galois.radicals"
    symbols: list[str]
    tower: list[dict[str, Any]]
    root: Any
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "symbols": "",
        "tower": {"radicand": "symbolic", "value": "decimal"},
        "root": "symbolic",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def galois_radicals(
    polynomial: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GaloisRadicalsResult:
    """
    A root of a solvable irreducible polynomial in radicals.

    Args:
        polynomial: An irreducible polynomial in one variable over QQ.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "galois.radicals",
        polynomial=polynomial,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GaloisRadicalsResult, ask(question, client))


class GaloisRelativeInvariantResult(Result):
    """
    The result of galois.relative-invariant.

    Attributes:
        invariant: A polynomial whose stabiliser in the group is the subgroup.
        degree: Its degree, the least possible.
        terms: Its number of terms.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "galois.relative-invariant"
    invariant: Any
    degree: int
    terms: int
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "invariant": "polynomial",
        "degree": "",
        "terms": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def galois_relative_invariant(
    group: object = None,
    subgroup: object = None,
    *,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GaloisRelativeInvariantResult:
    """
    A polynomial of least degree whose stabiliser in a permutation group is a given subgroup.

    Args:
        group: A permutation group.
        subgroup: A subgroup of it, on the same points.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "galois.relative-invariant",
        group=group,
        subgroup=subgroup,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GaloisRelativeInvariantResult, ask(question, client))


class GaloisResolventResult(Result):
    """
    The result of galois.resolvent.

    Attributes:
        resolvent: The monic absolute resolvent.
        factor_degrees: The degrees of its irreducible factors, a repeated factor each time.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "galois.resolvent"
    resolvent: Any
    factor_degrees: list[int]
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "resolvent": "polynomial",
        "factor_degrees": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def galois_resolvent(
    polynomial: object = None,
    invariant: object = None,
    *,
    variables: object = None,
    field: object = None,
    order: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> GaloisResolventResult:
    """
    The absolute resolvent of a polynomial for an invariant of its roots, with the degrees of its factors.

    Args:
        polynomial: A polynomial of degree n in one variable over QQ.
        invariant: A polynomial over QQ in x1..xn, which stand for the roots.
        variables: The variables, largest first; by default those that occur, in natural order.
        field: QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the
            smallest of QQ and QQ(E(n)) that holds the input.
        order: grevlex (the default), lex, grlex, or weights or blocks.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "galois.resolvent",
        polynomial=polynomial,
        invariant=invariant,
        variables=variables,
        field=field,
        order=order,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(GaloisResolventResult, ask(question, client))


class BracketsExpandResult(Result):
    """
    The result of brackets.expand.

    Attributes:
        polynomial: The expression in coordinates.
        terms: The number of its terms.
        variables: The variables, largest first.
        field: The field of coefficients.
        order: The order of the terms.
        proof: What the result rests on.
    """

    kind = "brackets.expand"
    polynomial: Any
    terms: int
    variables: list[str]
    field: str
    order: Any
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "polynomial": "polynomial",
        "terms": "",
        "variables": "",
        "field": "",
        "order": "",
        "proof": "",
    }


def brackets_expand(
    expression: object = None,
    *,
    points: object = None,
    dimension: int | None = None,
    field: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> BracketsExpandResult:
    """
    A polynomial in brackets, written in the coordinates of its points.

    Args:
        expression: A polynomial in brackets such as [a,b,c].
        points: The labels of the points, in the order that makes tableaux standard; by default those that occur, in
            natural order.
        dimension: Coordinates to a point: 2 on a line, 3 in the plane, 4 in space; by default the length of the
            brackets.
        field: QQ (the default), GF(p) or QQ(E(n)).
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "brackets.expand",
        expression=expression,
        points=points,
        dimension=dimension,
        field=field,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(BracketsExpandResult, ask(question, client))


class BracketsStraightenResult(Result):
    """
    The result of brackets.straighten.

    Attributes:
        expression: In standard tableaux, or shortened where that was asked for.
        zero: Whether it vanishes for all points.
        terms: The number of its terms.
        minimal: When shortened: true if no form has fewer terms, false if that is not known.
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: The number of points in a bracket.
        field: The field of coefficients.
        proof: What the result rests on.
    """

    kind = "brackets.straighten"
    expression: str
    zero: bool | None
    terms: int
    minimal: bool | None
    points: list[str]
    dimension: int
    field: str
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "expression": "brackets",
        "zero": "",
        "terms": "",
        "minimal": "",
        "points": "",
        "dimension": "",
        "field": "",
        "proof": "",
    }


def brackets_straighten(
    expression: object = None,
    *,
    points: object = None,
    dimension: int | None = None,
    field: object = None,
    shorten: bool | None = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> BracketsStraightenResult:
    """
    The unique form in standard tableaux, which is 0 exactly when an identity holds.

    Args:
        expression: A polynomial in brackets such as [a,b,c], or an equation of two.
        points: The labels of the points, in the order that makes tableaux standard; by default those that occur, in
            natural order.
        dimension: Coordinates to a point: 2 on a line, 3 in the plane, 4 in space; by default the length of the
            brackets.
        field: QQ (the default), GF(p) or QQ(E(n)).
        shorten: Search for few terms, in any tableaux, instead of the standard form.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "brackets.straighten",
        expression=expression,
        points=points,
        dimension=dimension,
        field=field,
        shorten=shorten,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(BracketsStraightenResult, ask(question, client))


class BracketsRewriteResult(Result):
    """
    The result of brackets.rewrite.

    Attributes:
        expression: In standard tableaux, or shortened where that was asked for.
        zero: Whether it vanishes for all points.
        terms: The number of its terms.
        minimal: When shortened: true if no form has fewer terms, false if that is not known.
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: The number of points in a bracket.
        field: The field of coefficients.
        proof: What the result rests on.
    """

    kind = "brackets.rewrite"
    expression: str
    zero: bool | None
    terms: int
    minimal: bool | None
    points: list[str]
    dimension: int
    field: str
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "expression": "brackets",
        "zero": "",
        "terms": "",
        "minimal": "",
        "points": "",
        "dimension": "",
        "field": "",
        "proof": "",
    }


def brackets_rewrite(
    polynomial: object = None,
    points: object = None,
    dimension: int | None = None,
    *,
    field: object = None,
    method: Literal["subduction", "straightening"] | None = None,
    shorten: bool | None = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> BracketsRewriteResult:
    """
    A projective invariant in coordinates, written in brackets.

    Args:
        polynomial: An invariant of SL(d) in the coordinates: a1, a2, ... of a point a, x3_1, ... of a point 3.
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: Coordinates to a point: 2 on a line, 3 in the plane, 4 in space.
        field: QQ (the default), GF(p) or QQ(E(n)).
        method: subduction (the default), or the classical straightening with auxiliary points.
        shorten: Search for few terms, in any tableaux, instead of the standard form.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "brackets.rewrite",
        polynomial=polynomial,
        points=points,
        dimension=dimension,
        field=field,
        method=method,
        shorten=shorten,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(BracketsRewriteResult, ask(question, client))


class BracketsSyzygiesResult(Result):
    """
    The result of brackets.syzygies.

    Attributes:
        syzygies: Each non-standard product of two brackets minus its standard form.
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: The number of points in a bracket.
        field: The field of coefficients.
        proof: What the result rests on.
    """

    kind = "brackets.syzygies"
    syzygies: list[str]
    points: list[str]
    dimension: int
    field: str
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "syzygies": "brackets",
        "points": "",
        "dimension": "",
        "field": "",
        "proof": "",
    }


def brackets_syzygies(
    points: object = None,
    dimension: int | None = None,
    *,
    field: object = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> BracketsSyzygiesResult:
    """
    The relations between brackets: the reduced Gröbner basis of the Plücker ideal.

    Args:
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: Coordinates to a point: 2 on a line, 3 in the plane, 4 in space.
        field: QQ (the default), GF(p) or QQ(E(n)).
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "brackets.syzygies",
        points=points,
        dimension=dimension,
        field=field,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(BracketsSyzygiesResult, ask(question, client))


class BracketsCayleyResult(Result):
    """
    The result of brackets.cayley.

    Attributes:
        expression: In standard tableaux, or shortened where that was asked for.
        zero: Whether it vanishes for all points.
        terms: The number of its terms.
        minimal: When shortened: true if no form has fewer terms, false if that is not known.
        points: The labels of the points, in the order that makes tableaux standard.
        dimension: The number of points in a bracket.
        field: The field of coefficients.
        proof: What the result rests on.
    """

    kind = "brackets.cayley"
    expression: str
    zero: bool | None
    terms: int
    minimal: bool | None
    points: list[str]
    dimension: int
    field: str
    proof: Literal["proved", "probable"]
    _syntax: ClassVar[Mapping[str, Any]] = {
        "expression": "brackets",
        "zero": "",
        "terms": "",
        "minimal": "",
        "points": "",
        "dimension": "",
        "field": "",
        "proof": "",
    }


def brackets_cayley(
    expression: object = None,
    dimension: int | None = None,
    *,
    points: object = None,
    field: object = None,
    shorten: bool | None = None,
    certify: bool | None = None,
    source: str | None = None,
    seconds: float | None = None,
    client: Client | None = None,
) -> BracketsCayleyResult:
    """
    Joins and meets of points, lines and planes as a condition in brackets.

    Args:
        expression: Nested join(...) and meet(...) of points that give a scalar.
        dimension: Coordinates to a point: 2 on a line, 3 in the plane, 4 in space.
        points: The labels of the points, in the order that makes tableaux standard; by default those that occur, in
            natural order.
        field: QQ (the default), GF(p) or QQ(E(n)).
        shorten: Search for few terms, in any tableaux, instead of the standard form.
        certify: Prove the result, or fail; never answer 'probable'.
        source: A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica or Maple, whose
            declarations supply the fields that are left out.
        seconds: The time limit.
        client: The server, if not the usual one.
    """
    question = Question(
        "brackets.cayley",
        expression=expression,
        dimension=dimension,
        points=points,
        field=field,
        shorten=shorten,
        certify=certify,
        source=source,
        seconds=seconds,
    )
    return cast(BracketsCayleyResult, ask(question, client))
