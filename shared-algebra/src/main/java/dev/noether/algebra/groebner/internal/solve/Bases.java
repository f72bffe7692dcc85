package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.strategy.Strategy;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/** Where an algorithm gets its Gröbner bases, and how sure of them it must be. */
public interface Bases {
    /** Computes each basis, for a caller that answers for the proof itself. */
    static Bases unproved(Progress progress) {
        return new Bases() {
            @Override
            public <E> List<Polynomial<E>> of(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
                List<Polynomial<E>> nonzero =
                        generators.stream().filter(f -> !f.isZero()).toList();
                return Strategy.basis(
                                Problem.of(ring, nonzero, Grading.standard(ring.variableCount())), false, progress)
                        .polynomials();
            }

            @Override
            public boolean certifies() {
                return false;
            }

            @Override
            public void restOnChance() {}

            @Override
            public Progress progress() {
                return progress;
            }
        };
    }

    /** The reduced basis, for generators in the ring. */
    <E> List<Polynomial<E>> of(PolynomialRing<E> ring, List<Polynomial<E>> generators);

    /** Whether everything must be proved. */
    boolean certifies();

    /** Notes that a random check has stood in for a proof. */
    void restOnChance();

    Progress progress();
}
