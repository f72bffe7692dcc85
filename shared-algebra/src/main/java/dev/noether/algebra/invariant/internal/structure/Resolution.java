package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.BettiTable;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.invariant.internal.diagonal.StaircaseBetti;
import dev.noether.algebra.invariant.internal.diagonal.ZeroSums;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Betti numbers of an invariant ring, without resolving it. The ring is Cohen-Macaulay (Hochster and Eagon 1971),
 * so dividing it by primary invariants changes them in a known way and leaves an algebra of finite dimension. A modular
 * ring need not be, and its relations are resolved.
 */
public final class Resolution<E> {
    /** Up to this many cells, ranks that a prime leaves in doubt are always taken in the field itself. */
    private static final long CHEAP_CELLS = 200_000;

    private static final long CHEAP_DENSE_CELLS = 4_000;
    private static final BigInteger CHEAP_QUOTIENT = BigInteger.valueOf(1_000);

    /** A table and what it rests on. */
    public record Betti(BettiTable table, Proof proof) {}

    private final Study<E> study;
    private final Optional<DiagonalAction> diagonal;
    private boolean cheap;

    public Resolution(Study<E> study) {
        this.study = study;
        this.diagonal = study.diagonalForm();
    }

    public Betti betti() {
        if (study.isModular()) {
            Relations<E> relations = Relations.of(study);
            Ideal<E> ideal =
                    Ideal.of(relations.symbols(), relations.polynomials(), BasisSource.of(true, study.progress()));
            return new Betti(
                    ideal.withWeights(Study.weights(study.generators())).betti(), Proof.PROVED);
        }
        if (diagonal.isPresent() && diagonal.get().dimension() == 2) {
            return new Betti(StaircaseBetti.of(diagonal.get(), study.progress()), Proof.PROVED);
        }
        return byKoszulHomology();
    }

    /** The method for any group. */
    public Betti byKoszulHomology() {
        Shadow.Computation<E, Betti> method = diagonal.isPresent() ? this::ofDiagonal : this::ofAnyGroup;
        Betti found = study.cheapest(method);
        return found.proof() != Proof.PROVED && (study.certify() || cheap)
                ? method.in(Shadow.exact(study.field()))
                : found;
    }

    /** Betti numbers stay when the field grows. The powers of the variables are generators, so nothing else changes. */
    private <F> Betti ofDiagonal(Shadow<E, F> shadow) {
        List<Monomial> mixed = ZeroSums.minimal(diagonal.orElseThrow(), study.progress()).stream()
                .filter(m -> Arrays.stream(m.exponents()).noneMatch(e -> e == m.degree()))
                .toList();
        KoszulHomology<F> homology = new KoszulHomology<>(
                ArtinianAlgebra.ofDiagonal(shadow.field(), diagonal.orElseThrow(), mixed, study.progress()),
                study.progress());
        cheap = homology.cellCount() <= CHEAP_CELLS;
        return new Betti(homology.betti().table(), shadow.proof(!homology.mayCancel()));
    }

    private <F> Betti ofAnyGroup(Shadow<E, F> shadow) {
        List<Integer> degrees = Study.degrees(study.generators());
        int codimension = degrees.size() - study.ring().variableCount();
        if (codimension <= 1) {
            return ofHypersurface(degrees);
        }
        KoszulHomology.requireSmall(BigInteger.valueOf(codimension + 1L), codimension);
        List<Polynomial<E>> primary = study.cheapest(this::parameters);
        GroebnerBasis<F> ideal = study.groebner(shadow.of(study.ring()), shadow.of(primary));
        if (ideal.dimension() != 0) {
            throw new Shadow.UnluckyPrime();
        }
        ArtinianAlgebra<F> algebra = new SecondaryInvariants<>(study, shadow, primary, ideal).algebra();
        KoszulHomology<F> homology = new KoszulHomology<>(algebra, study.progress());
        cheap = homology.cellCount() <= CHEAP_DENSE_CELLS
                && ideal.solutions().orElseThrow().compareTo(CHEAP_QUOTIENT) <= 0;
        // The generators that the quotient does not need can be changed to act on it as zero.
        List<Integer> idle = new ArrayList<>(degrees);
        algebra.generatorDegrees().forEach(d -> idle.remove(Integer.valueOf(d.exponent(0))));
        idle.forEach(homology.betti()::multiply);
        Study.degrees(primary).forEach(homology.betti()::divide);
        return new Betti(
                homology.betti().table(), shadow.proof(!homology.mayCancel()).and(study.minimality()));
    }

    private <F> List<Polynomial<E>> parameters(Shadow<E, F> shadow) {
        return new OptimalPrimaries<>(
                        new Study<>(study.action(), study.generatingSet(), false, study.progress()), shadow)
                .find()
                .polynomials();
    }

    /** With at most one relation, the numerator of the series shows its degree. */
    private Betti ofHypersurface(List<Integer> degrees) {
        Polynomial<Rational> numerator =
                study.action().series().numeratorOver(degrees).orElseThrow();
        BettiPolynomial betti = new BettiPolynomial();
        betti.add(0, 0, BigInteger.ONE);
        if (!numerator.isConstant()) {
            betti.multiply(numerator.degree());
        }
        return new Betti(betti.table(), study.minimality());
    }
}
