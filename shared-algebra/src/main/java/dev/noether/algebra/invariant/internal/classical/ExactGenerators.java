package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.ProductExponents;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.structure.Subalgebras;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generators of a search, lifted to the rationals, shortened where they are small, and checked for minimality. */
final class ExactGenerators<E> {
    private static final int MAX_TIDIED_PRODUCTS = 40;
    private static final int MAX_TIDIED_TERMS = 1_500;

    /** Minimality is proved unasked while evaluating the factors takes no more than this many terms in all. */
    private static final long CHEAP_TERMS = 1_000_000;

    private final Study<E> study;
    private final PolynomialRing<E> target;
    private final PolynomialRing<Rational> ring;
    private final Progress progress;
    private final List<Polynomial<Rational>> lifted = new ArrayList<>();
    private final List<Polynomial<E>> mapped = new ArrayList<>();
    private final List<Monomial> degrees = new ArrayList<>();
    private final List<Polynomial<E>> kept = new ArrayList<>();
    private Proof minimality = Proof.PROVED;
    private long evaluatedTerms;

    private ExactGenerators(Study<E> study) {
        this.study = study;
        target = study.action().ring();
        ring = target.withField(RationalField.QQ);
        progress = study.progress();
    }

    /** Those up to a degree. */
    static <E> GeneratingSet<E> of(MultigradedSearch search, int maxDegree, Study<E> study) {
        ExactGenerators<E> exact = new ExactGenerators<>(study);
        search.steps().stream()
                .filter(step -> step.degree().degree() <= maxDegree)
                .forEachOrdered(step -> exact.add(step, search.reduction()));
        return new GeneratingSet<>(List.copyOf(exact.kept), exact.minimality);
    }

    static <E> Polynomial<E> in(PolynomialRing<E> target, Polynomial<Rational> f) {
        return target.fromDescendingTerms(
                f.monomials(), f.coefficients().stream().map(target.field()::of).toList());
    }

    private void add(MultigradedSearch.Step step, Reduction<Rational> reduction) {
        progress.report("degree " + step.degree().degree() + ": writing out generator " + (lifted.size() + 1));
        List<Polynomial<Rational>> added = step.added().stream()
                .map(projection -> projection.lift(ring, reduction, progress))
                .toList();
        Component component = step.added().get(0).component();
        if (step.products().size() <= MAX_TIDIED_PRODUCTS && component.monomialCount() <= MAX_TIDIED_TERMS) {
            added = tidied(added, step, component);
        }
        List<Polynomial<E>> images = added.stream().map(f -> in(target, f)).toList();
        kept.addAll(needed(images, step));
        lifted.addAll(added);
        mapped.addAll(images);
        degrees.addAll(Collections.nCopies(added.size(), step.degree()));
    }

    /** The reduced echelon form modulo products, which gives the classical determinants and the like. */
    private List<Polynomial<Rational>> tidied(
            List<Polynomial<Rational>> added, MultigradedSearch.Step step, Component component) {
        List<Monomial> monomials = component.monomials(ring);
        PolynomialSpan<Rational> products = new PolynomialSpan<>(ring, monomials);
        for (List<Integer> factors : step.products()) {
            progress.checkpoint();
            products.add(factors.stream().map(lifted::get).reduce(ring.one(), Polynomial::multiply));
        }
        PolynomialSpan<Rational> rest = new PolynomialSpan<>(ring, monomials);
        added.forEach(f -> rest.add(products.reduce(f)));
        return rest.dimension() == added.size()
                ? rest.basis().stream().map(Primitive::of).toList()
                : added;
    }

    /** Products that depend on others modulo the prime might not do so over the rationals, and then spare a generator. */
    private List<Polynomial<E>> needed(List<Polynomial<E>> added, MultigradedSearch.Step step) {
        List<Integer> lower = IntStream.range(0, degrees.size())
                .filter(g -> degrees.get(g).divides(step.degree()))
                .boxed()
                .toList();
        List<Polynomial<E>> factors =
                Stream.concat(lower.stream().map(mapped::get), added.stream()).toList();
        List<Monomial> products = ProductExponents.of(
                Stream.concat(lower.stream().map(degrees::get), added.stream().map(f -> step.degree()))
                        .toList(),
                step.degree(),
                progress);
        int dimension = step.products().size() + added.size();
        if (products.size() == dimension) {
            return added;
        }
        evaluatedTerms += dimension
                * (products.size()
                        + factors.stream().mapToLong(Polynomial::size).sum());
        if (evaluatedTerms > CHEAP_TERMS && !study.certify()) {
            minimality = Proof.PROBABLE;
            return added;
        }
        Set<Monomial> dependent = new Subalgebras<>(study)
                .dependent(factors, products, (int) step.degree().degree(), dimension);
        return IntStream.range(lower.size(), factors.size())
                .filter(g -> !dependent.contains(Monomial.ofVariable(factors.size(), g, 1)))
                .mapToObj(factors::get)
                .toList();
    }
}
