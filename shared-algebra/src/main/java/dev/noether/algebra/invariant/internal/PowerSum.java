package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The sum of the d-th powers of the images of a linear form. The coefficient of x^a is a multinomial coefficient times
 * the moment, the sum of the l^a.
 *
 * @param residues the orbit modulo the prime of the group's samples
 */
record PowerSum<E>(
        LinearGroup<E> group,
        PolynomialRing<E> ring,
        List<Integer> form,
        TupleSet residues,
        int degree,
        Progress progress)
        implements Invariant<E> {
    @Override
    public int[] values(Sample<E> sample) {
        progress.checkpoint();
        long[] sums = new long[sample.size()];
        for (int k = 0; k < residues.size(); k++) {
            sample.addPower(sums, residues.get(k), degree);
        }
        return sample.residues(sums);
    }

    @Override
    public Polynomial<E> polynomial() {
        Field<E> field = ring.field();
        int count = Monomials.countUpTo(ring.variableCount(), degree, Monomials.MAX_TERMS);
        List<List<E>> orbit = exactOrbit();
        E scale = field.of(Rational.of(residues.size(), orbit.size()));
        List<E> moments = new Moments(degree, count).of(field, orbit, progress);
        BigInteger[] factorials = new BigInteger[degree + 1];
        Arrays.setAll(factorials, k -> k == 0 ? BigInteger.ONE : factorials[k - 1].multiply(BigInteger.valueOf(k)));
        PolynomialBuilder<E> sum = ring.builder();
        int[] exponents = new int[ring.variableCount()];
        exponents[0] = degree;
        for (E moment : moments) {
            if (!field.isZero(moment)) {
                BigInteger repeats = BigInteger.ONE;
                for (int exponent : exponents) {
                    repeats = repeats.multiply(factorials[exponent]);
                }
                sum.add(field.multiply(moment, field.of(factorials[degree].divide(repeats))), Monomial.of(exponents));
            }
            Monomials.advanceInLex(exponents);
        }
        return sum.build().scale(scale);
    }

    /** In even degree, one of each pair l and -l. */
    private List<List<E>> exactOrbit() {
        Field<E> field = ring.field();
        List<List<E>> orbit = Orbit.of(form.stream().map(c -> field.of(c)).toList(), group.generators(), (l, g) -> {
            progress.checkpoint();
            return g.combineRows(l);
        });
        if (degree % 2 != 0) {
            return orbit;
        }
        Set<List<E>> opposites = new HashSet<>();
        return orbit.stream()
                .filter(l -> !opposites.contains(l)
                        && opposites.add(l.stream().map(field::negate).toList()))
                .toList();
    }
}
