package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Substitution;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Hironaka decomposition over the primary invariants of a {@link ReflectionSplitting}, without their Gröbner basis.
 * Fix the first part's coordinates at a random point, and reduce modulo the second part's primary invariants. Invariants
 * of the degrees that the series demands are a basis if their images are independent: their determinant over any basis
 * has degree 0, and is not zero at one point. Orbit sums fill the degrees, as they are far shorter than products.
 */
final class SplitDecomposition<E> {
    private final Study<E> study;
    private final Shadow<E, Integer> shadow;
    private final FibreImages images;
    private final InvariantSource<E> source;
    private final ModularEchelon span;
    private final List<Polynomial<E>> secondary = new ArrayList<>();
    private final List<Integer> irreducible = new ArrayList<>();

    private SplitDecomposition(Study<E> study, Shadow<E, Integer> shadow, FibreImages images, int prime) {
        this.study = study;
        this.shadow = shadow;
        this.images = images;
        source =
                InvariantSource.of(study.group(), study.ring(), study.progress().quiet());
        span = new ModularEchelon(prime, images.dimension());
    }

    /** Empty unless the group splits so that the primary invariants have these degrees, and the prime is lucky. */
    static <E> Optional<Decomposition.Parts<E>> withDegrees(Study<E> study, List<Integer> degrees, Proof proof) {
        try {
            return ReflectionSplitting.of(study).flatMap(splitting -> withDegrees(splitting, degrees, proof));
        } catch (Shadow.UnluckyPrime unlucky) {
            return Optional.empty();
        }
    }

    private static <E> Optional<Decomposition.Parts<E>> withDegrees(
            ReflectionSplitting<E> splitting, List<Integer> degrees, Proof proof) {
        Study<E> study = splitting.study();
        List<Polynomial<E>> parameters = new Decomposition<>(splitting.rest()).parameters();
        List<Polynomial<E>> primary = Stream.concat(
                        splitting.basicInvariants().stream().map(f -> splitting.pullBack(f, 0)),
                        parameters.stream().map(f -> splitting.pullBack(f, splitting.reflected())))
                .sorted(Comparator.comparingLong(Polynomial::degree))
                .toList();
        if (!Study.degrees(primary).equals(degrees)) {
            return Optional.empty();
        }
        SecondaryInvariants.requireFew(study.rankOver(primary));
        study.progress().report("primary invariants of degrees " + degrees);
        Reduction<E> reduction = Reduction.toWords(study.field(), study.action().definingNumbers())
                .orElseThrow();
        Shadow<E, Integer> shadow = Shadow.of(reduction);
        FibreImages images = images(splitting, parameters, shadow, reduction.prime());
        SplitDecomposition<E> search = new SplitDecomposition<>(study, shadow, images, reduction.prime());
        search.fillDegrees(primary);
        return Optional.of(new Decomposition.Parts<>(
                primary, search.secondary, search.irreducible, proof.and(study.minimality())));
    }

    private static <E> FibreImages images(
            ReflectionSplitting<E> splitting, List<Polynomial<E>> parameters, Shadow<E, Integer> shadow, int prime) {
        Study<E> study = splitting.study();
        PolynomialRing<Integer> ring = shadow.of(parameters.get(0).ring());
        GroebnerBasis<Integer> ideal = study.groebner(ring, shadow.of(parameters));
        if (ideal.dimension() != 0) {
            throw new Shadow.UnluckyPrime();
        }
        Matrix<Integer> variables = splitting.coordinates().inverse().map(shadow.field(), shadow.map());
        int n = variables.rowCount();
        Random random = new Random(prime);
        List<Integer> point = IntStream.range(0, n)
                .mapToObj(i -> i < splitting.reflected() ? random.nextInt(prime) : 0)
                .toList();
        return new FibreImages(
                ideal,
                variables.transpose().combineRows(point).stream()
                        .mapToInt(c -> c)
                        .toArray(),
                variables.rows().stream()
                        .map(row -> Substitution.linearForm(ring, row.subList(splitting.reflected(), n)))
                        .toList(),
                new Modulus(prime),
                study.progress());
    }

    private void fillDegrees(List<Polynomial<E>> primary) {
        List<Polynomial<E>> missing = new Subalgebras<>(study).missingByDegree(primary);
        Polynomial<Rational> counts =
                study.action().series().numeratorOver(Study.degrees(primary)).orElseThrow();
        secondary.add(study.ring().one());
        span.add(new int[] {1});
        for (int term = counts.size() - 2; term >= 0; term--) {
            long degree = counts.monomial(term).degree();
            int count = counts.coefficient(term).numerator().intValueExact();
            int end = secondary.size() + count;
            for (Polynomial<E> generator : ofDegree(missing, degree)) {
                irreducible.add(secondary.size());
                if (!accepts(generator)) {
                    throw new Shadow.UnluckyPrime();
                }
            }
            fillWithOrbitSums(Math.toIntExact(degree), end);
            study.progress().report("degree " + degree + ": " + count + " secondary invariants");
        }
    }

    /** First come those that a variable leads to from a secondary invariant, since their images are cheap. */
    private void fillWithOrbitSums(int degree, int end) {
        Set<Monomial> tried = new HashSet<>();
        int n = study.ring().variableCount();
        for (Polynomial<E> parent : ofDegree(secondary, degree - 1L)) {
            for (int v = 0; v < n && secondary.size() < end; v++) {
                images.remember(parent.monomials());
                Monomial seed = parent.leadingMonomial().multiply(Monomial.ofVariable(n, v, 1));
                Polynomial<E> sum = source.average(study.ring().monomial(seed)).monic();
                if (tried.add(sum.leadingMonomial())) {
                    accepts(sum);
                }
            }
        }
        for (Iterator<Invariant<E>> all = source.spanning(degree); secondary.size() < end; ) {
            if (!all.hasNext()) {
                throw new Shadow.UnluckyPrime();
            }
            accepts(all.next().polynomial());
        }
    }

    private boolean accepts(Polynomial<E> candidate) {
        return span.add(images.of(shadow.of(candidate))) && secondary.add(candidate);
    }

    private static <E> List<Polynomial<E>> ofDegree(List<Polynomial<E>> polynomials, long degree) {
        return polynomials.stream().filter(f -> f.degree() == degree).toList();
    }
}
