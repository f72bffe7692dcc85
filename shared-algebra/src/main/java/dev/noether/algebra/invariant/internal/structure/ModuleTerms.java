package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graded free module over the polynomials in the primary invariants. Its elements are polynomials in symbols for
 * those and then for the basis, linear in the latter.
 */
record ModuleTerms<E>(PolynomialRing<E> symbols, List<Integer> primaryDegrees, List<Integer> basisDegrees) {
    static <E> ModuleTerms<E> of(Study<E> study, List<Integer> primaryDegrees, List<Integer> basisDegrees) {
        return new ModuleTerms<>(
                study.symbols(primaryDegrees.size() + basisDegrees.size()), primaryDegrees, basisDegrees);
    }

    Monomial basisElement(int index) {
        return Monomial.ofVariable(symbols.variableCount(), primaryDegrees.size() + index, 1);
    }

    List<Monomial> ofDegree(int degree) {
        List<Monomial> terms = new ArrayList<>();
        for (int j = 0; j < basisDegrees.size(); j++) {
            collect(0, degree - basisDegrees.get(j), basisElement(j), terms);
        }
        return terms;
    }

    private void collect(int first, int rest, Monomial term, List<Monomial> terms) {
        if (rest == 0) {
            terms.add(term);
        }
        for (int v = first; v < primaryDegrees.size() && rest > 0; v++) {
            collect(
                    v,
                    rest - primaryDegrees.get(v),
                    term.multiply(Monomial.ofVariable(symbols.variableCount(), v, 1)),
                    terms);
        }
    }

    /** A basis of one degree modulo some elements. The basis symbols weigh so much that no product of two is reached. */
    List<Monomial> modulo(List<Polynomial<E>> elements, int degree, Progress progress) {
        int shift = degree + 1;
        int[] weights = Stream.concat(
                        primaryDegrees.stream(), basisDegrees.stream().map(d -> d + shift))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Monomial> leads = GroebnerBasis.of(
                        symbols,
                        elements,
                        Study.PROVED.withWeights(weights).withMaxDegree((long) degree + shift),
                        progress.quiet())
                .leadingMonomials();
        return ofDegree(degree).stream()
                .filter(term -> leads.stream().noneMatch(lead -> lead.divides(term)))
                .toList();
    }

    /** The image of a term, where the basis goes to elements of another such module. */
    Polynomial<E> image(Monomial term, List<Polynomial<E>> images) {
        int n = primaryDegrees.size();
        Polynomial<E> image = images.get(IntStream.range(0, images.size())
                .filter(j -> term.exponent(n + j) > 0)
                .findFirst()
                .orElseThrow());
        return image.multiply(Monomial.of(
                Arrays.copyOf(Arrays.copyOf(term.exponents(), n), image.ring().variableCount())));
    }
}
