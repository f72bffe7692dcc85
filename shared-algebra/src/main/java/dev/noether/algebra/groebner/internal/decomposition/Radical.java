package dev.noether.algebra.groebner.internal.decomposition;

import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.solve.FiniteIdeal;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The radical of an ideal over QQ or GF(p): the intersection of its minimal primes, where nothing quicker gives it. */
public final class Radical {
    private Radical() {}

    /** Its reduced basis. */
    public static <E> List<Polynomial<E>> of(Operations<E> operations, List<Polynomial<E>> generators) {
        Factors<E> factors =
                new Factors<>(operations.ring().field(), operations.bases().progress());
        List<Polynomial<E>> basis = operations.basis(generators);
        while (!hasSquarefreeLeads(basis)) {
            MonomialIdeal leads = operations.leads(basis);
            if (leads.isZeroDimensional()
                    && leads.standardMonomialCount(operations.bases().progress())
                                    .compareTo(BigInteger.valueOf(FiniteIdeal.MOST_SOLUTIONS))
                            <= 0) {
                return new FiniteIdeal<>(basis, basis, operations.bases())
                        .radical()
                        .basis();
            }
            List<Polynomial<E>> flatter = basis.stream()
                    .map(f -> factors.of(f).stream().reduce(f.ring().one(), Polynomial::multiply))
                    .toList();
            if (flatter.equals(basis)) {
                return basis.size() == 1
                        ? basis
                        : operations.intersectAll(new MinimalPrimes<>(operations, factors, generators, basis).find());
            }
            basis = operations.basis(flatter);
        }
        return basis;
    }

    /** An ideal whose leading ideal is radical is radical. */
    private static <E> boolean hasSquarefreeLeads(List<Polynomial<E>> basis) {
        return basis.stream()
                .allMatch(f -> Arrays.stream(f.leadingMonomial().exponents()).allMatch(exponent -> exponent <= 1));
    }
}
