package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.solve.Bases;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/** A source that remembers the weakest proof among the bases it has passed on. */
final class ProofLedger implements BasisSource, Bases {
    private final BasisSource source;
    private Proof proof = Proof.PROVED;

    ProofLedger(BasisSource source) {
        this.source = source;
    }

    @Override
    public <E> GroebnerBasis<E> basis(PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options) {
        GroebnerBasis<E> basis = source.basis(ring, generators, options);
        proof = proof.and(basis.proof());
        return basis;
    }

    @Override
    public <E> List<Polynomial<E>> of(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        return basis(ring, generators, GroebnerOptions.DEFAULT).polynomials();
    }

    @Override
    public boolean certifies() {
        return source.certifies();
    }

    @Override
    public void restOnChance() {
        proof = Proof.PROBABLE;
        if (source instanceof ProofLedger outer) {
            outer.restOnChance();
        }
    }

    @Override
    public Progress progress() {
        return source.progress();
    }

    Proof proof() {
        return source instanceof ProofLedger outer ? outer.proof() : proof;
    }
}
