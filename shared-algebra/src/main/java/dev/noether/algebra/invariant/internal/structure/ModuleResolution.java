package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The minimal resolution of an invariant ring over its primary invariants, by linear algebra. The regularity is at most
 * 0 (Symonds 2011), so step i ends i degrees past the bound on the secondary invariants; and the series of each kernel
 * tells where to look.
 */
public final class ModuleResolution<E> {
    private final Study<E> study;
    private final List<Integer> primaryDegrees;
    private final Products<E> products;
    private final Step<E> first;
    private @Nullable Kernel<E> relations;

    /** A free module, and the numerator of the series of its image. */
    private record Step<E>(int number, ModuleTerms<E> terms, Polynomial<Rational> image) {
        Polynomial<Rational> kernel() {
            return Study.census(terms.basisDegrees()).subtract(image);
        }
    }

    private record Kernel<E>(List<Polynomial<E>> generators, List<Integer> degrees) {}

    public ModuleResolution(Study<E> study, List<Polynomial<E>> primary, List<Polynomial<E>> secondary) {
        this.study = study;
        primaryDegrees = Study.degrees(primary);
        products = new Products<>(
                study, Stream.concat(primary.stream(), secondary.stream()).toList());
        List<Integer> degrees = Study.degrees(secondary);
        // A polynomial ring may have degrees too high to expand its series.
        Polynomial<Rational> numerator = secondary.size() == 1
                ? Study.census(degrees)
                : study.action().series().numeratorOver(primaryDegrees).orElseThrow();
        first = new Step<>(0, ModuleTerms.of(study, primaryDegrees, degrees), numerator);
    }

    public PolynomialRing<E> symbols() {
        return first.terms().symbols();
    }

    public boolean isFree() {
        return first.kernel().isZero();
    }

    public List<Polynomial<E>> linearRelations() {
        return isFree() ? List.of() : relations().generators();
    }

    private Kernel<E> relations() {
        if (relations == null) {
            relations = kernel(
                    first, (terms, degree) -> products.relations(terms, degree).values());
        }
        return relations;
    }

    /** The number of primary invariants less the length of the resolution (Auslander and Buchsbaum 1957). */
    public int depth() {
        int n = primaryDegrees.size();
        Step<E> step = first;
        List<Polynomial<E>> images = List.of();
        while (!step.kernel().isZero()) {
            if (n - step.number() - 1 == study.leastDepth()) {
                return study.leastDepth();
            }
            Kernel<E> kernel = step.number() == 0 ? relations() : syzygies(step, images);
            images = kernel.generators();
            step = new Step<>(
                    step.number() + 1, ModuleTerms.of(study, primaryDegrees, kernel.degrees()), step.kernel());
        }
        return n - step.number();
    }

    /** Where the known elements leave more terms than the image has room for, those terms' relations are new. */
    private Kernel<E> kernel(Step<E> step, BiFunction<List<Monomial>, Integer, Collection<Polynomial<E>>> relate) {
        int bound = primaryDegrees.stream().mapToInt(d -> d - 1).sum() + step.number() + 1;
        List<BigInteger> dimensions =
                PowerSeries.of(step.image(), primaryDegrees).coefficients(bound + 1);
        List<Polynomial<E>> generators = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        for (int degree = 1; degree <= bound; degree++) {
            List<Monomial> terms = step.terms().modulo(generators, degree, study.progress());
            int count = terms.size() - dimensions.get(degree).intValueExact();
            if (count > 0) {
                study.progress()
                        .report("degree " + degree + ": " + count + " relations at step " + (step.number() + 1));
                generators.addAll(relate.apply(terms, degree));
                degrees.addAll(Collections.nCopies(count, degree));
            }
        }
        return new Kernel<>(List.copyOf(generators), degrees);
    }

    private Kernel<E> syzygies(Step<E> step, List<Polynomial<E>> images) {
        return kernel(step, (terms, degree) -> dependences(step.terms(), terms, images));
    }

    private List<Polynomial<E>> dependences(ModuleTerms<E> module, List<Monomial> terms, List<Polynomial<E>> images) {
        SparseSpan<Polynomial<E>, E> span = SparseSpan.ofPolynomials(study.field());
        List<Monomial> taken = new ArrayList<>();
        List<Polynomial<E>> found = new ArrayList<>();
        for (Monomial term : terms) {
            study.progress().checkpoint();
            Polynomial<E> image = module.image(term, images);
            if (span.add(image)) {
                taken.add(term);
            } else {
                PolynomialBuilder<E> sum = module.symbols().builder();
                span.coordinates(image).orElseThrow().forEach((k, c) -> sum.add(c, taken.get(k)));
                found.add(module.symbols().monomial(term).subtract(sum.build()));
            }
        }
        return found;
    }
}
