package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A basis of the invariants modulo the primary ones. The generators that the primary invariants lack are the irreducible
 * secondary invariants, and their products fill each degree (after King 2007). The Molien series tells how many a
 * degree needs, and normal forms which are independent.
 */
final class SecondaryInvariants<E, F> {
    private static final int MAX_COUNT = 100_000;

    private final Study<E> study;
    private final Shadow<E, F> shadow;
    private final List<Polynomial<E>> missing;
    private final GroebnerBasis<F> ideal;
    private final List<Secondary> secondaries = new ArrayList<>();
    private final List<Secondary> irreducibles = new ArrayList<>();
    private final Map<Long, List<Secondary>> byDegree = new HashMap<>();
    private final Map<Long, SparseSpan<Polynomial<F>, F>> spans = new HashMap<>();

    /** A generator of the ring times an earlier secondary invariant; the first, 1, has none. */
    private final class Secondary {
        final Polynomial<E> factor;
        final @Nullable Secondary rest;
        final long degree;
        /** A bound on the number of terms. */
        final double size;
        /** The numbers of its irreducible factors, ascending. */
        final List<Integer> factors = new ArrayList<>();

        @Nullable
        Polynomial<F> remainder;

        @Nullable
        Polynomial<E> polynomial;

        Secondary(Polynomial<E> factor, @Nullable Secondary rest) {
            this.factor = factor;
            this.rest = rest;
            degree = factor.degree() + (rest == null ? 0 : rest.degree);
            size = factor.size() * (rest == null ? 1 : rest.size);
        }

        Polynomial<E> polynomial() {
            if (polynomial == null) {
                study.progress().checkpoint();
                polynomial = rest == null ? factor : factor.multiply(rest.polynomial());
            }
            return polynomial;
        }
    }

    /** The ideal is that of the primary invariants, in the shadow. */
    SecondaryInvariants(Study<E> study, Shadow<E, F> shadow, List<Polynomial<E>> primary, GroebnerBasis<F> ideal) {
        this.study = study;
        this.shadow = shadow;

        this.ideal = ideal;
        List<Integer> degrees = Study.degrees(primary);
        requireFew(study.rankOver(primary));
        missing = new Subalgebras<>(study).missingByDegree(primary);
        Polynomial<Rational> counts =
                study.action().series().numeratorOver(degrees).orElseThrow();
        accept(new Secondary(study.ring().one(), null));
        for (int term = counts.size() - 2; term >= 0; term--) {
            fill(
                    counts.monomial(term).degree(),
                    counts.coefficient(term).numerator().intValueExact());
        }
    }

    static void requireFew(BigInteger count) {
        if (count.compareTo(BigInteger.valueOf(MAX_COUNT)) > 0) {
            throw AlgebraException.tooLarge("The decomposition has more than " + MAX_COUNT
                    + " secondary invariants. invariants.generators describes the ring more briefly.");
        }
    }

    List<Polynomial<E>> polynomials() {
        return secondaries.stream().map(Secondary::polynomial).toList();
    }

    List<Integer> irreducibleIndices() {
        return IntStream.range(1, secondaries.size())
                .filter(i -> secondaries.get(i).rest == null)
                .boxed()
                .toList();
    }

    private void fill(long degree, int count) {
        List<Secondary> chosen = new ArrayList<>();
        missing.stream().filter(f -> f.degree() == degree).forEach(f -> chosen.add(new Secondary(f, null)));
        int irreducible = chosen.size();
        if (irreducible < count) {
            chosen.addAll(products(degree));
        }
        (chosen.size() == count ? chosen : independent(chosen, degree, count)).forEach(this::accept);
        study.progress()
                .report("degree " + degree + ": " + count + " secondary invariants, " + irreducible + " irreducible");
    }

    private void accept(Secondary secondary) {
        secondaries.add(secondary);
        byDegree.computeIfAbsent(secondary.degree, d -> new ArrayList<>()).add(secondary);
        if (secondary.rest == null && secondary.degree > 0) {
            secondary.factors.add(irreducibles.size());
            irreducibles.add(secondary);
        }
    }

    /** The different products of an irreducible secondary invariant with any, those with the fewest terms first. */
    private List<Secondary> products(long degree) {
        Set<List<Integer>> seen = new HashSet<>();
        List<Secondary> products = new ArrayList<>();
        for (Secondary irreducible : irreducibles) {
            study.progress().checkpoint();
            for (Secondary rest : byDegree.getOrDefault(degree - irreducible.degree, List.of())) {
                Secondary product = new Secondary(irreducible.factor, rest);
                product.factors.addAll(rest.factors);
                product.factors.addAll(irreducible.factors);
                Collections.sort(product.factors);
                if (seen.add(product.factors)) {
                    products.add(product);
                }
            }
        }
        products.sort(Comparator.comparingDouble(product -> product.size));
        return products;
    }

    private List<Secondary> independent(List<Secondary> candidates, long degree, int count) {
        SparseSpan<Polynomial<F>, F> span = SparseSpan.ofPolynomials(shadow.field());
        List<Secondary> chosen = new ArrayList<>();
        for (int next = 0; chosen.size() < count; ) {
            if (next == candidates.size()) {
                throw new Shadow.UnluckyPrime();
            }
            List<Secondary> batch =
                    candidates.subList(next, Math.min(candidates.size(), next + count - chosen.size() + next / 2));
            reduce(batch);
            batch.stream()
                    .filter(s -> chosen.size() < count && span.add(remainder(s)))
                    .forEachOrdered(chosen::add);
            next += batch.size();
        }
        if (!chosen.containsAll(candidates.stream().filter(s -> s.rest == null).toList())) {
            throw new Shadow.UnluckyPrime();
        }
        spans.put(degree, span);
        return chosen;
    }

    private Polynomial<F> remainder(Secondary secondary) {
        reduce(List.of(secondary));
        return Objects.requireNonNull(secondary.remainder);
    }

    private void reduce(List<Secondary> batch) {
        List<Secondary> open =
                batch.stream().filter(s -> s.remainder == null).distinct().toList();
        if (open.isEmpty()) {
            return;
        }
        reduce(open.stream().flatMap(s -> Stream.ofNullable(s.rest)).toList());
        List<Polynomial<F>> unreduced = new ArrayList<>();
        for (Secondary s : open) {
            unreduced.add(
                    s.rest == null ? shadow.of(s.factor) : shadow.of(s.factor).multiply(remainder(s.rest)));
        }

        List<Polynomial<F>> remainders =
                ideal.normalForms(unreduced, study.progress().quiet());
        for (int i = 0; i < open.size(); i++) {
            open.get(i).remainder = remainders.get(i);
        }
    }

    /** The ring modulo the primary invariants, as an algebra generated by the irreducible secondary ones. */
    ArtinianAlgebra<F> algebra() {
        ArtinianAlgebra<F> algebra = new ArtinianAlgebra<>(shadow.field(), degrees(secondaries), degrees(irreducibles));
        for (int g = 0; g < irreducibles.size(); g++) {
            Secondary irreducible = irreducibles.get(g);
            List<Secondary> products = secondaries.stream()
                    .map(s -> new Secondary(irreducible.factor, s))
                    .toList();
            reduce(products.stream().filter(p -> byDegree.containsKey(p.degree)).toList());
            for (int b = 0; b < products.size(); b++) {
                List<Secondary> basis = byDegree.get(products.get(b).degree);
                if (basis != null) {
                    int first = secondaries.indexOf(basis.get(0));
                    for (Map.Entry<Integer, F> term : span(basis)
                            .coordinates(remainder(products.get(b)))
                            .orElseThrow(Shadow.UnluckyPrime::new)
                            .entrySet()) {
                        algebra.addToProduct(g, b, first + term.getKey(), term.getValue());
                    }
                }
            }
        }
        return algebra;
    }

    private SparseSpan<Polynomial<F>, F> span(List<Secondary> basis) {
        long degree = basis.get(0).degree;
        if (!spans.containsKey(degree)) {
            independent(basis, degree, basis.size());
        }
        return Objects.requireNonNull(spans.get(degree));
    }

    private List<Monomial> degrees(List<Secondary> list) {
        return list.stream().map(s -> Monomial.of(Math.toIntExact(s.degree))).toList();
    }
}
