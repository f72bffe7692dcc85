"""Sage's objects, with Sage's own answers as the oracle."""

import unittest
from typing import Any

import noether

try:
    import sage.all as sage
except ImportError:
    raise unittest.SkipTest("Sage is not installed") from None


class SageTest(unittest.TestCase):
    def assert_same_basis(self, ring: Any, c: Any) -> None:
        x, y, z = ring.gens()
        ideal = ring.ideal(x**2 * y - c * z + 1, y**2 - (c + 1) * x * z, z**2 - x / c)
        basis = noether.groebner_basis(ideal).basis
        self.assertEqual({f.parent() for f in basis}, {ring})
        self.assertEqual(set(basis), {f / f.lc() for f in ideal.groebner_basis()})

    def test_bases_return_to_their_ring_in_every_order(self) -> None:
        blocks = sage.TermOrder("degrevlex", 1) + sage.TermOrder("degrevlex", 2)
        for order in ("degrevlex", "lex", "deglex", blocks):
            with self.subTest(order):
                self.assert_same_basis(sage.PolynomialRing(sage.QQ, "z,alpha,x_1", order=order), sage.QQ(3) / 2)

    def test_bases_return_to_their_ring_over_every_field(self) -> None:
        t = sage.polygen(sage.QQ)
        fields = [sage.CyclotomicField(5), sage.CyclotomicField(6, "w"), sage.NumberField(t**3 - 2, "a")]
        fields += [sage.GF(9, "b"), sage.QQ["s"].fraction_field(), sage.GF(7)["s,t"].fraction_field()]
        self.assert_same_basis(sage.GF(7)["x,y,z"], sage.GF(7)(3))
        for field in fields:
            with self.subTest(field):
                self.assert_same_basis(field["x,y,z"], field.gen())

    def test_a_question_in_text_gives_sage_objects_on_request(self) -> None:
        for field, number in (("QQ(E(3))", "E(3)"), ("GF(3)[a]/(a^2+1)", "a"), ("QQ(s,t)", "1/(s+t)")):
            with self.subTest(field):
                ideal = [f"x^2 - {number}*y^3", "x*y - 1"]
                basis = noether.groebner_basis(ideal, field=field, order={"weights": [5, 1]}).as_sage().basis
                self.assertEqual({f.lc() for f in basis}, {1})
                self.assertTrue(sage.ideal(basis).basis_is_groebner())

    def test_what_would_be_another_question_is_refused(self) -> None:
        weighted = sage.PolynomialRing(sage.QQ, "x,y", order=sage.TermOrder("wdegrevlex", (2, 3)))
        local = sage.PolynomialRing(sage.QQ, "x,y", order="ds")
        quotient = sage.QQ["x,y"].quotient(sage.QQ["x,y"].gen() ** 2)
        for ring in (sage.ZZ["x,y"], sage.RR["x,y"], sage.QQ["t"]["x"], sage.Zmod(6)["x"], weighted, local, quotient):
            with self.subTest(ring), self.assertRaises(TypeError):
                noether.groebner_basis([2 * ring.gen()])
        x, y = weighted.gens()
        series = noether.groebner_hilbert([x**3 - y**2], terms=sage.Integer(7))
        self.assertEqual(series.coefficients, [1, 0, 1, 1, 1, 1, 1])

    def test_elimination_takes_generators_as_names(self) -> None:
        t, x, y = sage.QQ["t,x,y"].gens()
        self.assertEqual(noether.groebner_eliminate([x - t**2, y - t**3], [t]).basis, [x**3 - y**2])

    def test_a_matrix_group_keeps_its_field_and_its_action(self) -> None:
        field = sage.CyclotomicField(4)
        group = sage.MatrixGroup([sage.matrix(field, [[field.gen(), 1], [0, -field.gen()]])])
        result = noether.invariants_presentation(group)
        ring = result.generators[0].parent()
        images = list(group.gen(0).matrix() * sage.vector(ring.gens()))
        self.assertIs(ring.base_ring(), field)
        self.assertEqual([f(images) for f in result.generators], result.generators)
        self.assertEqual([relation(result.generators) for relation in result.relations], [0])
        u, v = sage.QQ["u,v"].gens()
        self.assertEqual(noether.invariants_reynolds(list(group.gens()), u**0 + v**4).average, 1 + v**4)

    def test_permutation_groups_go_in_and_come_out(self) -> None:
        group = sage.PermutationGroup([[("a", "b", "c")]], domain=["a", "b", "c", "d"])
        series = noether.invariants_molien(group)
        t = series.numerator.parent().gen()
        self.assertEqual(series.numerator / series.denominator, (1 + t**3) / (1 - t) ** 2 / (1 - t**2) / (1 - t**3))
        for x in (sage.polygen(sage.ZZ), sage.var("x")):
            generators = noether.galois_group(x**7 - 7 * x + 3).generators
            self.assertEqual(sage.PermutationGroup(generators).order(), 168)

    def test_a_toric_ideal_takes_a_matrix(self) -> None:
        basis = noether.groebner_toric(sage.matrix([[1, 1, 1], [0, 1, 2]])).basis
        x, y, z = basis[0].parent().gens()
        self.assertEqual(basis, [y**2 - x * z])
