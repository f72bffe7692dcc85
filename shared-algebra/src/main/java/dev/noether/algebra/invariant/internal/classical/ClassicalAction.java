package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.invariant.internal.reductive.ReductiveAction;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.weights.HilbertSeries;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A classical group on forms, vectors and operators. The invariants are found over the rationals. */
public final class ClassicalAction<E> extends ReductiveAction<E> {
    private static final int CHEAP_BASES = 1_500;
    private static final int MAX_BASES = 20_000;

    /** A series or a count that takes longer belongs to a ring whose generators are out of reach. */
    private static final double STEPS_FOR_A_PROOF = 1e9;

    private static final double CHEAP_STEPS = 1e8;
    private static final long MAX_BASIS_ENTRIES = 5_000_000;

    private final Space space;
    private final Dimensions dimensions;
    private final MultigradedSearch search;
    private final OptionalInt bound;

    public ClassicalAction(ClassicalGroup group, PolynomialRing<E> ring, Progress progress) {
        super(ring, progress);
        requireCharacteristicZero(ring.field(), group.name());
        space = new Space(group);
        dimensions = new Dimensions(space, progress);
        search = new MultigradedSearch(space, dimensions, progress);
        bound = ClassicalBound.of(group);
    }

    /** With the diagonal, the matrix units beside it generate the group. */
    @Override
    public Optional<String> whatMoves(Polynomial<E> f) {
        String name = space.group().name();
        if (!space.diagonalFixes(f.monomials())) {
            return Optional.of("a diagonal matrix of " + name);
        }
        String motion = space.group().family().isOrthogonal() ? "a rotation" : "a shear";
        return IntStream.range(1, space.group().n())
                .filter(i -> !space.derivation(i - 1, i).kills(f, progress))
                .mapToObj(i -> motion + " of " + name + " in the plane of the axes " + i + " and " + (i + 1))
                .findFirst();
    }

    @Override
    public BigInteger dimension(int degree) {
        return dimensions.inDegree(degree);
    }

    @Override
    public List<Polynomial<E>> basis(int degree) {
        Map<Monomial, BigInteger> counts = dimensions.byMultidegree(degree);
        double entries = 0;
        for (Map.Entry<Monomial, BigInteger> count : counts.entrySet()) {
            entries += count.getValue().doubleValue()
                    * space.fixedMonomials(count.getKey(), progress).count().doubleValue();
            if (entries > MAX_BASIS_ENTRIES) {
                throw AlgebraException.tooLarge("The basis of degree " + degree + " would have more than "
                        + MAX_BASIS_ENTRIES + " terms. Choose a lower degree.");
            }
        }
        return counts.entrySet().stream()
                .flatMap(count -> basis(count.getKey(), count.getValue().intValueExact()).stream())
                .sorted(Comparator.comparing(
                        Polynomial::leadingMonomial, ring().order().reversed()))
                .map(f -> ExactGenerators.in(ring(), f))
                .toList();
    }

    private List<Polynomial<Rational>> basis(Monomial degree, int dimension) {
        List<Projection> projections = Projection.all(space, degree, progress);
        Component component = projections.get(0).component();
        PolynomialRing<Rational> rationals = ring().withField(RationalField.QQ);
        PolynomialSpan<Rational> span = new PolynomialSpan<>(rationals, component.monomials(rationals));
        ModularEchelon images = new ModularEchelon(search.reduction().prime(), component.orbitCount());
        for (Iterator<Projection> open = projections.iterator(); span.dimension() < dimension; ) {
            Projection next = open.next();
            if (images.add(next.modulo(search.reduction().prime(), progress))) {
                span.add(next.lift(rationals, search.reduction(), progress));
                progress.report(
                        "degree " + degree.degree() + ": " + span.dimension() + " of " + dimension + " invariants");
            }
        }
        return span.basis();
    }

    /** Where the weights are too many to bound its poles, the degrees of the generators do. */
    @Override
    protected PowerSeries findSeries() {
        return series(bound.isPresent() ? CHEAP_BASES : MAX_BASES, Dimensions.MAX_STEPS)
                .or(() -> reachesBound(Integer.MAX_VALUE) ? seriesOfGenerators() : Optional.empty())
                .orElseThrow(() ->
                        AlgebraException.tooLarge("The Hilbert series of this ring is out of reach." + TRY_MAX_DEGREE));
    }

    private Optional<PowerSeries> series(int mostBases, double steps) {
        return dimensions.poles(mostBases).flatMap(poles -> dimensions.series(poles, steps));
    }

    private Optional<PowerSeries> seriesOfGenerators() {
        List<Integer> degrees = Study.degrees(search.generators());
        return FreeModuleProof.areIndependent(
                        search.generators(), search.sample().withPoints(1), space.dimension())
                ? Optional.of(PowerSeries.of(List.of(BigInteger.ONE), degrees))
                : dimensions.series(HilbertSeries.polesOfGenerators(degrees), Dimensions.MAX_STEPS);
    }

    @Override
    protected GeneratingSet<E> findGenerators(boolean certify) {
        if (!reachesBound(Integer.MAX_VALUE) && !findsDecomposition(Integer.MAX_VALUE, MAX_BASES, STEPS_FOR_A_PROOF)) {
            throw AlgebraException.tooLarge(
                    "This ring is too large: no proof that its generators are all found is in reach." + TRY_MAX_DEGREE);
        }
        return ExactGenerators.of(search, Integer.MAX_VALUE, study(() -> generators(certify), certify));
    }

    @Override
    public GeneratingSet<E> generatorsUpTo(int maxDegree, boolean certify) {
        boolean proved = reachesBound(maxDegree) || findsDecomposition(maxDegree, CHEAP_BASES, CHEAP_STEPS);
        if (!proved) {
            search.extendTo(maxDegree);
        }
        GeneratingSet<E> low = ExactGenerators.of(search, maxDegree, study(() -> generators(certify), certify));
        return new GeneratingSet<>(
                low.polynomials(),
                low.proof(),
                proved && search.generators().stream().allMatch(f -> f.degree() <= maxDegree));
    }

    /** Searches as far as a classical theorem asks, if that is in reach and not past the degree. */
    private boolean reachesBound(int maxDegree) {
        boolean inReach = bound.isPresent()
                && bound.getAsInt() <= maxDegree
                && dimensions
                        .byMultidegree(bound.getAsInt(), STEPS_FOR_A_PROOF)
                        .filter(counts -> counts.values().stream()
                                .allMatch(c -> c.doubleValue() <= MultigradedSearch.MAX_DIMENSION))
                        .isPresent();
        if (inReach) {
            search.extendTo(bound.getAsInt());
        }
        return inReach;
    }

    private boolean findsDecomposition(int maxDegree, int mostBases, double steps) {
        return series(mostBases, steps)
                .filter(series -> FreeModuleProof.find(search, series, maxDegree, progress))
                .isPresent();
    }
}
