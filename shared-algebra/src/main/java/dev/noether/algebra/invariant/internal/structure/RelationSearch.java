package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Minimal relations by linear algebra, led by the Hilbert series (after Kemper and Steel 1999). In the first degree
 * where the known relations leave more standard monomials than there are invariants, the dependences among those
 * monomials are the new relations. When the series of the leading ideal is the Molien series, there are no more.
 */
final class RelationSearch<E> {
    /** Up to this many terms in all relations, minimality is always proved in the field itself. */
    private static final int CHEAP_TERMS = 3_000;

    private final Study<E> study;
    private final int[] weights;
    private final int count;
    private final Products<E> products;
    private final Map<List<Monomial>, List<Polynomial<E>>> solved = new HashMap<>();

    RelationSearch(Study<E> study) {
        this.study = study;
        this.weights = Study.weights(study.generators());
        this.count = weights.length;
        this.products = new Products<>(study, study.generators());
    }

    Relations<E> find() {
        Relations<E> found = study.cheapest(this::find);
        boolean cheap = found.polynomials().stream().mapToLong(Polynomial::size).sum() <= CHEAP_TERMS;
        return found.proof() != Proof.PROVED && (study.certify() || cheap) ? find(Shadow.exact(study.field())) : found;
    }

    private <F> Relations<E> find(Shadow<E, F> shadow) {
        PolynomialRing<F> ring = shadow.of(study.symbols(count));
        Polynomial<Rational> target = study.action()
                .series()
                .numeratorOver(Study.degrees(study.generators()))
                .orElseThrow();
        GroebnerBasis<F> ideal = study.groebner(ring, List.of());
        List<Polynomial<E>> relations = new ArrayList<>();
        List<Polynomial<F>> images = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        boolean minimal = true;
        for (int degree = nextDegree(ideal, target, 0); degree > 0; degree = nextDegree(ideal, target, degree)) {
            GroebnerOptions options = Study.PROVED.withMaxDegree(degree);
            ideal = GroebnerBasis.of(ring, images, options, study.progress().quiet());
            int dimension = study.dimension(degree);
            List<Monomial> standard = standardMonomials(ideal, degree);
            study.progress()
                    .report("degree " + degree + ": " + dimension + " invariants, " + (standard.size() - dimension)
                            + " new relations");
            if (standard.size() > dimension) {
                List<Polynomial<E>> found = solve(standard, degree);
                minimal = minimal && (shadow.isExact() || isPlainlyMinimal(shadow.of(found), relations));
                List<Polynomial<F>> foundImages = found.stream()
                        .map(f -> shadow.of(f).map(ring, c -> c, this::stretched))
                        .toList();
                relations.addAll(found);
                images.addAll(foundImages);
                degrees.addAll(Collections.nCopies(found.size(), degree));
                ideal = ideal.extend(foundImages, options, study.progress().quiet());
            }
        }
        boolean completeIntersection =
                relations.size() == count - study.action().krullDimension();
        return new Relations.General<>(
                study.symbols(count),
                List.copyOf(relations),
                List.copyOf(degrees),
                shadow.proof(minimal || completeIntersection));
    }

    private List<Polynomial<E>> solve(List<Monomial> standard, int degree) {
        return solved.computeIfAbsent(standard, monomials -> products.relations(monomials, degree).values().stream()
                .map(Primitive::of)
                .toList());
    }

    /** The first degree in which the leading ideal leaves too much, which lies past those done; 0 if there is none. */
    private int nextDegree(GroebnerBasis<?> ideal, Polynomial<Rational> target, int done) {
        Polynomial<Rational> excess = MonomialIdeal.of(count, leads(ideal))
                .hilbertSeries(weights, study.progress())
                .numerator()
                .subtract(target);
        int next = excess.isZero() ? 0 : excess.monomial(excess.size() - 1).exponent(0);
        if (!excess.isZero() && next <= done) {
            throw new Shadow.UnluckyPrime();
        }
        return next;
    }

    /** Multiples of earlier relations have only multiples of their terms, so independence in the other terms suffices. */
    private <F> boolean isPlainlyMinimal(List<Polynomial<F>> found, List<Polynomial<E>> earlier) {
        List<Monomial> terms = MonomialIdeal.minimal(
                earlier.stream().flatMap(f -> f.monomials().stream()).distinct().toList());
        PolynomialRing<F> ring = found.get(0).ring();
        SparseSpan<Polynomial<F>, F> span = SparseSpan.ofPolynomials(ring.field());
        for (Polynomial<F> f : found) {
            PolynomialBuilder<F> rest = ring.builder();
            IntStream.range(0, f.size())
                    .filter(i -> terms.stream().noneMatch(term -> term.divides(f.monomial(i))))
                    .forEach(i -> rest.add(f.coefficient(i), f.monomial(i)));
            if (!span.add(rest.build())) {
                return false;
            }
        }
        return true;
    }

    /** In ascending order. */
    private List<Monomial> standardMonomials(GroebnerBasis<?> ideal, int degree) {
        List<List<Monomial>> leadsByFirst = IntStream.range(0, count)
                .<List<Monomial>>mapToObj(v -> new ArrayList<>())
                .toList();
        for (Monomial lead : leads(ideal)) {
            leadsByFirst
                    .get(IntStream.range(0, count)
                            .filter(v -> lead.exponent(v) > 0)
                            .findFirst()
                            .orElseThrow())
                    .add(lead);
        }
        List<Monomial> standard = new ArrayList<>();
        collect(count - 1, degree, new int[count], leadsByFirst, standard);
        standard.sort(Comparator.comparing(this::stretched, MonomialOrder.GREVLEX));
        return standard;
    }

    private void collect(int v, int left, int[] exponents, List<List<Monomial>> leadsByFirst, List<Monomial> standard) {
        if (left == 0) {
            study.progress().checkpoint();
            standard.add(Monomial.of(exponents));
        } else if (v >= 0) {
            collect(v - 1, left, exponents, leadsByFirst, standard);
            for (exponents[v] = 1; exponents[v] * weights[v] <= left; exponents[v]++) {
                Monomial monomial = Monomial.of(exponents);
                if (leadsByFirst.get(v).stream().anyMatch(lead -> lead.divides(monomial))) {
                    break;
                }
                collect(v - 1, left - exponents[v] * weights[v], exponents, leadsByFirst, standard);
            }
            exponents[v] = 0;
        }
    }

    /**
     * Each symbol becomes the power of a variable that has its degree, in reverse order. Grevlex is then the weighted
     * reverse lexicographic order with the low generators last, in which the basis stays close to the relations.
     */
    private Monomial stretched(Monomial monomial) {
        int[] exponents = new int[count];
        Arrays.setAll(exponents, v -> monomial.exponent(count - 1 - v) * weights[count - 1 - v]);
        return Monomial.of(exponents);
    }

    private List<Monomial> leads(GroebnerBasis<?> ideal) {
        return ideal.leadingMonomials().stream()
                .map(lead -> Monomial.of(IntStream.range(0, count)
                        .map(v -> lead.exponent(count - 1 - v) / weights[v])
                        .toArray()))
                .toList();
    }
}
