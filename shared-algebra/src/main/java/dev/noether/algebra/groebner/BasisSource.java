package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/** Where a computation gets the Gröbner bases it needs. Implement it to keep bases between computations. */
public interface BasisSource {
    /** Computes every basis silently on one thread, proving it where that is cheap. */
    BasisSource DEFAULT = of(false, Progress.NONE);

    /** Computes every basis; with {@code certify}, every one is proved. */
    static BasisSource of(boolean certify, Progress progress) {
        return new BasisSource() {
            @Override
            public <E> GroebnerBasis<E> basis(
                    PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options) {
                return GroebnerBasis.of(ring, generators, options.withCertify(certify || options.certify()), progress);
            }

            @Override
            public boolean certifies() {
                return certify;
            }

            @Override
            public Progress progress() {
                return progress;
            }
        };
    }

    /** What {@link GroebnerBasis#of} gives for these arguments. */
    <E> GroebnerBasis<E> basis(PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options);

    /** Whether every basis is proved, and so must be what is computed beside them. */
    default boolean certifies() {
        return false;
    }

    /** For the rest of the computation. */
    Progress progress();
}
