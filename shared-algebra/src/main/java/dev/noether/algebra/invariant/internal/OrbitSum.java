package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;

/** The sum of the distinct images of a monomial under a monomial group, or zero if an element only rescales it. */
final class OrbitSum<E> implements Invariant<E> {
    private static final int CHECKPOINT_MASK = 1023;

    private final PolynomialRing<E> ring;
    private final TupleSet monomials;
    private final List<E> coefficients = new ArrayList<>();
    private boolean zero;

    OrbitSum(PolynomialRing<E> ring, List<MonomialMap<E>> generators, int[] start, Progress progress) {
        this.ring = ring;
        monomials = new TupleSet(start.length);
        monomials.add(start);
        coefficients.add(ring.field().one());
        for (int next = 0; next < size(); next++) {
            if ((next & CHECKPOINT_MASK) == 0) {
                progress.checkpoint();
            }
            if (size() > Monomials.MAX_TERMS) {
                throw AlgebraException.tooLarge("The invariant with the term " + ring.monomial(Monomial.of(start))
                        + " has more than " + Monomials.MAX_TERMS + " terms.");
            }
            int[] exponents = monomials.get(next);
            for (MonomialMap<E> generator : generators) {
                int image = monomials.add(generator.exponentsOfImage(exponents));
                E coefficient = generator.coefficientOfImage(coefficients.get(next), exponents);
                if (image == coefficients.size()) {
                    coefficients.add(coefficient);
                }
                zero = zero || !coefficient.equals(coefficients.get(image));
            }
        }
    }

    /** The length of the orbit, even if the sum is zero. */
    int size() {
        return monomials.size();
    }

    int[] exponents(int term) {
        return monomials.get(term);
    }

    /** The first has coefficient 1. */
    E coefficient(int term) {
        return coefficients.get(term);
    }

    boolean isZero() {
        return zero;
    }

    @Override
    public Polynomial<E> polynomial() {
        PolynomialBuilder<E> sum = ring.builder();
        for (int term = 0; term < size() && !zero; term++) {
            sum.add(coefficient(term), Monomial.of(exponents(term)));
        }
        return sum.build();
    }

    @Override
    public int[] values(Sample<E> sample) {
        long[] sums = new long[sample.size()];
        for (int term = 0; term < size() && !zero; term++) {
            sample.addTerm(sums, sample.reduction().apply(coefficient(term)), exponents(term));
        }
        return sample.residues(sums);
    }
}
