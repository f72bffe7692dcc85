package dev.noether.algebra.invariant.internal.torus;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.ToricIdeal;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.diagonal.ToricRelations;
import dev.noether.algebra.invariant.internal.reductive.ReductiveAction;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.weights.Eigenvalue;
import dev.noether.algebra.invariant.internal.weights.FixedMonomials;
import dev.noether.algebra.invariant.internal.weights.Grid;
import dev.noether.algebra.invariant.internal.weights.HilbertSeries;
import dev.noether.algebra.invariant.internal.weights.PoleBound;
import dev.noether.algebra.invariant.internal.weights.WeylIntegral;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A torus, alone or with a finite diagonal group. Its invariants are spanned by monomials, whatever the field. */
public final class TorusAction<E> extends ReductiveAction<E> {
    private static final int MAX_BASES = 3_000;
    private static final int MAX_FINITE_EXPONENT = 10_000;
    private static final double MAX_SERIES_STEPS = 2e9;
    private static final int MAX_RELATED_GENERATORS = 400;

    private final Torus torus;

    /** For each circle 0, and then for each generator of the finite part its order. */
    private final List<Integer> orders;

    /** For each variable, its weight in each of those. */
    private final List<List<Integer>> weights;

    private @Nullable List<Monomial> leadingRelations;

    public TorusAction(Torus torus, PolynomialRing<E> ring, Progress progress) {
        super(ring, progress);
        this.torus = torus;
        List<List<Integer>> rows = new ArrayList<>(torus.weights());
        orders = new ArrayList<>(Collections.nCopies(rows.size(), 0));
        torus.finitePart().ifPresent(action -> {
            rows.addAll(action.weights());
            orders.addAll(action.orders());
        });
        weights = IntStream.range(0, torus.dimension())
                .mapToObj(v -> rows.stream().map(row -> row.get(v)).toList())
                .toList();
    }

    @Override
    public Optional<String> whatMoves(Polynomial<E> f) {
        int circles = torus.weights().size();
        return IntStream.range(0, orders.size())
                .filter(i -> f.monomials().stream().anyMatch(monomial -> moves(i, monomial)))
                .mapToObj(i ->
                        i < circles ? "circle " + (i + 1) : "generator " + (i - circles + 1) + " of the diagonal group")
                .findFirst();
    }

    private boolean moves(int coordinate, Monomial monomial) {
        long weight = monomial.degree(
                weights.stream().mapToInt(own -> own.get(coordinate)).toArray());
        return (orders.get(coordinate) == 0 ? weight : weight % orders.get(coordinate)) != 0;
    }

    @Override
    public BigInteger dimension(int degree) {
        return fixed(degree).count();
    }

    @Override
    public List<Polynomial<E>> basis(int degree) {
        FixedMonomials fixed = fixed(degree);
        if (fixed.count().doubleValue() > Monomials.MAX_TERMS) {
            throw AlgebraException.tooLarge("Degree " + degree + " has " + fixed.count()
                    + " invariant monomials; the limit is " + Monomials.MAX_TERMS + ".");
        }
        List<Monomial> monomials = new ArrayList<>();
        fixed.forEach(exponents -> monomials.add(Monomial.of(exponents)));
        return monomials.stream()
                .sorted(ring().order().reversed())
                .map(ring()::monomial)
                .toList();
    }

    private FixedMonomials fixed(int degree) {
        return new FixedMonomials(weights, orders, new int[weights.size()], Monomial.of(degree), progress);
    }

    @Override
    protected GeneratingSet<E> findGenerators(boolean certify) {
        return generatingSet(new HilbertBasis(torus, Long.MAX_VALUE, progress));
    }

    @Override
    public GeneratingSet<E> generatorsUpTo(int maxDegree, boolean certify) {
        return generatingSet(new HilbertBasis(torus, maxDegree, progress));
    }

    private GeneratingSet<E> generatingSet(HilbertBasis basis) {
        return new GeneratingSet<>(
                basis.monomials().stream().map(ring()::monomial).toList(), Proof.PROVED, basis.isWhole());
    }

    private List<Monomial> monomials() {
        return generators(false).polynomials().stream()
                .map(Polynomial::leadingMonomial)
                .toList();
    }

    /** By the Molien-Weyl formula where that is cheap, and else from the leading terms of the relations. */
    @Override
    protected PowerSeries findSeries() {
        return seriesByIntegral().orElseGet(this::seriesByRelations);
    }

    Optional<PowerSeries> seriesByIntegral() {
        int exponent = torus.finitePart().map(DiagonalAction::exponent).orElse(1);
        if (exponent > MAX_FINITE_EXPONENT) {
            return Optional.empty();
        }
        List<Eigenvalue> eigenvalues =
                weights.stream().map(weight -> new Eigenvalue(weight, false)).toList();
        WeylIntegral integral = new WeylIntegral(Grid.Symmetry.NONE, orders, List.of(), List.of(eigenvalues));
        return PoleBound.of(
                        weights.stream()
                                .map(own -> own.subList(0, torus.weights().size()))
                                .toList(),
                        MAX_BASES,
                        progress)
                .flatMap(poles -> HilbertSeries.of(
                        PoleBound.extended(poles, exponent),
                        degrees -> integral.traces(degrees, MAX_SERIES_STEPS, progress)));
    }

    PowerSeries seriesByRelations() {
        List<Monomial> leads = leadingRelations();
        int[] degrees = generators(false).degrees().stream().mapToInt(d -> d).toArray();
        return MonomialIdeal.of(degrees.length, leads)
                .hilbertSeries(degrees, progress)
                .cancelled();
    }

    /** The minimal relations lie in degrees of a Gröbner basis of the toric ideal. */
    @Override
    public Relations<E> relations(Study<E> study) {
        List<Monomial> generators = monomials();
        List<Monomial> degrees = leadingRelations().stream()
                .map(lead -> IntStream.range(0, generators.size())
                        .mapToObj(g -> generators.get(g).power(lead.exponent(g)))
                        .reduce(Monomial.one(torus.dimension()), Monomial::multiply))
                .distinct()
                .toList();
        return Relations.ofBinomials(study, ToricRelations.minimalAt(degrees, generators, torus.dimension(), progress));
    }

    private List<Monomial> leadingRelations() {
        if (leadingRelations == null) {
            List<Monomial> generators = monomials();
            if (generators.size() > MAX_RELATED_GENERATORS) {
                throw AlgebraException.tooLarge(
                        "This needs the relations among " + generators.size() + " generators; the limit is "
                                + MAX_RELATED_GENERATORS + ". invariants.generators lists them.");
            }
            List<List<BigInteger>> exponents = IntStream.range(0, torus.dimension())
                    .mapToObj(v -> generators.stream()
                            .map(g -> BigInteger.valueOf(g.exponent(v)))
                            .toList())
                    .toList();
            leadingRelations = generators.isEmpty()
                    ? List.of()
                    : ToricIdeal.basis(
                                    PolynomialRing.numbered(RationalField.QQ, "y", generators.size()),
                                    exponents,
                                    progress)
                            .leadingMonomials();
        }
        return leadingRelations;
    }
}
