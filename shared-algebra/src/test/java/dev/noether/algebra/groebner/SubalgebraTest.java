package dev.noether.algebra.groebner;

import static dev.noether.algebra.field.RationalField.QQ;
import static dev.noether.algebra.notation.Notation.polynomial;
import static dev.noether.algebra.notation.Notation.polynomials;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubalgebraTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(QQ, "x", "y");
    private static final List<String> SYMBOLS = List.of("u", "v", "w");

    private static Subalgebra<Rational> algebra(String... generators) {
        return Subalgebra.of(RING, polynomials(RING, generators), SYMBOLS.subList(0, generators.length));
    }

    @Property(tries = 40, seed = "7")
    void relationsAgreeWithPlainEliminationAndMembersAreExpressed(@ForAll long seed, @ForAll boolean homogeneous) {
        check(SmallIdeals.of(seed, 2), homogeneous);
    }

    private static <E> void check(SmallIdeals<E> random, boolean homogeneous) {
        List<Polynomial<E>> fs = homogeneous ? random.forms(3) : random.polynomials(3);
        Subalgebra<E> algebra = Subalgebra.of(random.ring(), fs, SYMBOLS);
        Polynomial<E> member =
                fs.get(0).multiply(fs.get(1)).add(fs.get(2)).add(random.ring().one());
        assertThat(algebra.express(member).map(h -> h.substitute(random.ring(), fs)))
                .contains(member);

        PolynomialRing<E> ring = Variables.extend(random.ring(), 3, MonomialOrder.GREVLEX);
        List<Polynomial<E>> graph = IntStream.range(0, 3)
                .mapToObj(i -> Variables.resize(ring, fs.get(i)).subtract(ring.variable(2 + i)))
                .toList();
        GroebnerBasis<E> plain = Ideal.of(ring, graph).eliminate(random.ring().variables());
        GroebnerBasis<E> relations = algebra.relations();
        assertThat(relations.polynomials()).isNotEmpty().isEqualTo(Variables.in(relations.ring(), plain.polynomials()));
    }

    @Test
    void theQuaternionInvariantsHaveOneRelation() {
        Subalgebra<Rational> algebra = algebra("x^4 + y^4", "x^2*y^2", "x*y^5 - x^5*y");
        assertThat(algebra.relations().polynomials()).hasToString("[u^2*v - 4*v^3 - w^2]");
        assertThat(algebra.relationIdeal().betti().entries().get(1).degree()).isEqualTo(12);
    }

    @Test
    void relationsOfEdgeCases() {
        assertThat(algebra().relations().polynomials()).isEmpty();
        assertThat(algebra("x^2", "y").relations().polynomials()).isEmpty();
        assertThat(algebra("0", "3", "x").relations().polynomials()).hasToString("[v - 3, u]");
        assertThat(algebra("2*x^2", "3*x^3").relations().polynomials()).hasToString("[u^3 - 8/9*v^2]");
        assertThat(algebra("1", "x", "x").relations().polynomials()).hasToString("[v - w, u - 1]");
        assertThat(algebra("x^70000", "x^70001").relations().polynomials()).hasToString("[u^70001 - v^70000]");
        assertThat(algebra("x").modulo(polynomials(RING, "2")).relations().isUnitIdeal())
                .isTrue();
    }

    @Test
    void aQuotientRingAddsRelations() {
        assertThat(algebra("x^2 - y^2", "2*x*y")
                        .modulo(polynomials(RING, "x^2 + y^2 - 1"))
                        .relations()
                        .polynomials())
                .hasToString("[u^2 + v^2 - 1]");
    }

    @Test
    void aVanishingJacobianInCharacteristicTwoIsNoRelation() {
        PolynomialRing<Integer> ring = PolynomialRing.of(new SmallPrimeField(2), "x", "y");
        assertThat(Subalgebra.of(ring, polynomials(ring, "x^2 + y^2", "y"), List.of("u", "v"))
                        .relations()
                        .polynomials())
                .isEmpty();
    }

    @Test
    void symbolsMayBeNamedLikeTheVariables() {
        Subalgebra<Rational> algebra = Subalgebra.of(RING, polynomials(RING, "x + y", "x*y"), List.of("y", "x"));
        assertThat(algebra.express(polynomial(RING, "x^2 + y^2")).orElseThrow()).hasToString("y^2 - 2*x");
    }

    @Test
    void membershipOfEdgeCases() {
        assertThat(algebra("x^2", "y^2").express(polynomial(RING, "x*y"))).isEmpty();
        assertThat(algebra().express(polynomial(RING, "x"))).isEmpty();
        assertThat(algebra().express(polynomial(RING, "7")).orElseThrow()).hasToString("7");
        assertThat(algebra("x").express(RING.zero()).orElseThrow()).hasToString("0");
        assertThat(algebra("x^2 + y", "x^2").express(polynomial(RING, "y")).orElseThrow())
                .hasToString("u - v");
    }
}
