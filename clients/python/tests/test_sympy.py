"""SymPy's objects, with SymPy's own answers as the oracle."""

import unittest

import noether

try:
    import sympy
    from sympy.combinatorics import DihedralGroup, PermutationGroup
except ImportError:
    raise unittest.SkipTest("SymPy is not installed") from None

x, y = sympy.symbols("x y", real=True)


class SympyTest(unittest.TestCase):
    def test_expressions_come_back_in_the_same_symbols(self) -> None:
        basis = noether.groebner_basis([sympy.Eq(2 * x**2, y), x * y - sympy.I], order="lex").basis
        self.assertEqual(basis, [y**3 + 2, x + sympy.I * y**2 / 2])

    def test_a_poly_keeps_its_generators_and_its_modulus(self) -> None:
        polys = [sympy.Poly(f, y, x, modulus=7) for f in (3 * x**2 - y, x * y - 1)]
        self.assertEqual(set(noether.groebner_basis(polys).basis), set(sympy.groebner(polys, order="grevlex").polys))

    def test_other_symbols_of_a_poly_are_parameters(self) -> None:
        result = noether.groebner_basis([sympy.Poly(y * x - 1, x)])
        self.assertEqual((result.field, result.basis[0].as_expr()), ("QQ(y)", x - 1 / y))

    def test_rings_and_ideals_bring_their_order(self) -> None:
        _, u, v = sympy.ring("u,v", sympy.QQ, sympy.lex)
        self.assertEqual(noether.groebner_basis([u**2 - v, u * v - 1]).basis, [v**3 - 1, u - v**2])
        lex = sympy.groebner([x**2 - y, x * y - 1], x, y, order="lex")
        ideal = sympy.QQ.old_poly_ring(x, y, order="lex").ideal(x**2 - y, x * y - 1)
        for given in (lex, ideal):
            self.assertEqual(noether.groebner_basis(given).basis, [y**3 - 1, x - y**2])

    def test_groups_go_in_and_come_out(self) -> None:
        self.assertEqual(noether.invariants_group(DihedralGroup(5)).group_order, 10)
        root = sympy.exp(2 * sympy.pi * sympy.I / 5)
        self.assertEqual(noether.invariants_generators([sympy.diag(root, 1 / root)]).degrees, [2, 5, 5])
        self.assertEqual(PermutationGroup(noether.galois_group(x**5 - 2).generators).order(), 20)

    def test_a_constant_is_never_taken_for_a_variable(self) -> None:
        for constant in (sympy.pi, sympy.E):
            with self.assertRaises(TypeError):
                noether.groebner_basis([x - constant])
