package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The lex basis of a union of fibres over distinct values of the last unknown z, by interpolation (Lederer 2008). A
 * monomial m z^j leads an element just if m is standard in at most j fibres.
 */
final class Gluing<E> {
    /** A proper ideal in the other unknowns, by its reduced basis. */
    record Fibre<E>(E value, List<Polynomial<E>> basis) {}

    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final FieldPolynomials<E> inZ;
    private final int z;
    private final List<Fibre<E>> fibres;
    private final FieldDispatch dispatch;

    /** For each fibre, the polynomial in z that is 1 there and 0 at the others. */
    private final List<List<E>> cardinals = new ArrayList<>();

    Gluing(PolynomialRing<E> ring, List<Fibre<E>> fibres, FieldDispatch dispatch) {
        this.ring = ring;
        this.field = ring.field();
        this.inZ = new FieldPolynomials<>(field);
        this.z = ring.variableCount() - 1;
        this.fibres = fibres;
        this.dispatch = dispatch;
        List<E> all = vanishingAt(fibres);
        for (Fibre<E> fibre : fibres) {
            List<E> others = inZ.divide(all, vanishingAt(List.of(fibre))).quotient();
            cardinals.add(inZ.multiply(List.of(field.inverse(inZ.evaluate(others, fibre.value()))), others));
        }
    }

    /** Members of the ideal stand in for the elements whose leads they have: the normal form of x^p is dear. */
    Basis<E> basis(List<Polynomial<E>> members) {
        List<Polynomial<E>> minimal = leads().stream()
                .map(lead -> ledBy(lead, members).orElseGet(() -> interpolated(lead)))
                .toList();
        return Basis.reducingInTurn(ring, minimal, dispatch.budget(), dispatch.progress());
    }

    private List<Monomial> leads() {
        List<Monomial> leads = List.of(Monomial.one(z + 1));
        for (Fibre<E> fibre : fibres) {
            List<Monomial> next = new ArrayList<>();
            for (Monomial lead : leads) {
                next.add(lead.multiply(Monomial.ofVariable(z + 1, z, 1)));
                fibre.basis().forEach(f -> next.add(lead.lcm(timesZ(f.leadingMonomial(), 0))));
            }
            leads = MonomialIdeal.minimal(next);
        }
        return leads;
    }

    /** It vanishes in the fibres where m is standard, and is a multiple of m less its normal form in the others. */
    private Polynomial<E> interpolated(Monomial lead) {
        Monomial m = Monomial.of(Arrays.copyOf(lead.exponents(), z));
        List<E> factor = vanishingAt(
                fibres.stream().filter(fibre -> isStandard(m, fibre)).toList());
        Map<Monomial, List<E>> coefficients = new HashMap<>(Map.of(m, factor));
        for (int i = 0; i < fibres.size(); i++) {
            Fibre<E> fibre = fibres.get(i);
            if (!isStandard(m, fibre)) {
                Polynomial<E> member = member(m, fibre).scale(inZ.evaluate(factor, fibre.value()));
                dispatch.progress().checkpoint();
                dispatch.budget().spendOnElimination((long) member.size() * fibres.size());
                for (int k = 1; k < member.size(); k++) {
                    List<E> share = inZ.multiply(List.of(member.coefficient(k)), cardinals.get(i));
                    coefficients.merge(member.monomial(k), share, inZ::add);
                }
            }
        }
        PolynomialBuilder<E> element = ring.builder();
        coefficients.forEach((monomial, coefficient) -> {
            for (int j = 0; j < coefficient.size(); j++) {
                element.add(coefficient.get(j), timesZ(monomial, j));
            }
        });
        return element.build();
    }

    /** The monomial less its normal form. */
    private Polynomial<E> member(Monomial m, Fibre<E> fibre) {
        return ledBy(m, fibre.basis()).orElseGet(() -> {
            Polynomial<E> f = fibre.basis().get(0).ring().monomial(m);
            return f.subtract(
                    Reducer.remainders(f.ring(), fibre.basis(), List.of(f), dispatch.budget(), dispatch.progress())
                            .get(0));
        });
    }

    private Optional<Polynomial<E>> ledBy(Monomial lead, List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                .filter(f -> f.leadingMonomial().equals(lead))
                .findFirst();
    }

    private boolean isStandard(Monomial m, Fibre<E> fibre) {
        return fibre.basis().stream().noneMatch(f -> f.leadingMonomial().divides(m));
    }

    private List<E> vanishingAt(List<Fibre<E>> some) {
        List<E> product = List.of(field.one());
        for (Fibre<E> fibre : some) {
            product = inZ.multiply(List.of(field.negate(fibre.value()), field.one()), product);
        }
        return product;
    }

    private Monomial timesZ(Monomial monomial, int exponent) {
        int[] exponents = Arrays.copyOf(monomial.exponents(), z + 1);
        exponents[z] = exponent;
        return Monomial.of(exponents);
    }
}
