package dev.noether.algebra.groebner.internal.toric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.buchberger.CriticalPairs;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Buchberger's algorithm on lattice vectors that generate a toric ideal, in a ring where some variables are inverted.
 * Common factors cancel by themselves. Vectors in the inverted variables alone are dropped.
 */
final class BinomialBasis {
    private final int[] variables;
    private final Predicate<Binomial> isLeadFirst;
    private final Progress progress;
    private final List<Binomial> elements = new ArrayList<>();
    private final DivisorIndex leads = new DivisorIndex();
    private final CriticalPairs pairs;

    private BinomialBasis(int[] variables, Predicate<Binomial> isLeadFirst, Progress progress) {
        this.variables = variables;
        this.isLeadFirst = isLeadFirst;
        this.progress = progress;
        this.pairs = new CriticalPairs(MonomialOrder.GREVLEX, Grading.standard(variables.length));
    }

    /** The reduced basis. The variables are those not inverted, and the test must agree with an order of them. */
    static List<Binomial> of(
            List<long[]> vectors, int[] variables, Predicate<Binomial> isLeadFirst, Progress progress) {
        BinomialBasis basis = new BinomialBasis(variables, isLeadFirst, progress);
        vectors.stream()
                .map(basis::oriented)
                .sorted(Comparator.comparingLong(binomial -> binomial.lead().degree()))
                .forEachOrdered(basis::enter);
        while (!basis.pairs.isEmpty()) {
            CriticalPairs.Pair pair = basis.pairs.remove();
            basis.enter(basis.oriented(basis.elements.get(pair.first()).plus(-1, basis.elements.get(pair.second()))));
        }
        return basis.pairs.minimalElements().stream()
                .map(index -> basis.withTailReduced(basis.elements.get(index)))
                .toList();
    }

    private Binomial oriented(long[] vector) {
        Binomial binomial = new Binomial(vector, variables);
        return isLeadFirst.test(binomial) ? binomial : binomial.negate();
    }

    private void enter(Binomial binomial) {
        Binomial rest = binomial;
        while (!rest.isZero()) {
            progress.checkpoint();
            int index = leads.firstDivisorOf(rest.lead());
            boolean atLead = index >= 0;
            index = atLead ? index : leads.firstDivisorOf(rest.tail());
            if (index < 0) {
                elements.add(rest);
                leads.add(rest.lead());
                pairs.add(rest.lead(), rest.lead().degree());
                return;
            }
            Binomial divisor = elements.get(index);
            long times = multiplicity(divisor.lead(), atLead ? rest.lead() : rest.tail());
            rest = oriented(rest.plus(atLead ? -times : times, divisor));
        }
    }

    private Binomial withTailReduced(Binomial element) {
        Binomial rest = element;
        for (int index = leads.firstDivisorOf(rest.tail()); index >= 0; index = leads.firstDivisorOf(rest.tail())) {
            progress.checkpoint();
            Binomial divisor = elements.get(index);
            rest = new Binomial(rest.plus(multiplicity(divisor.lead(), rest.tail()), divisor), variables);
        }
        return rest;
    }

    /** The highest power of the divisor that divides the multiple. */
    private static long multiplicity(Monomial divisor, Monomial multiple) {
        int times = Integer.MAX_VALUE;
        for (int v = 0; v < divisor.variableCount(); v++) {
            if (divisor.exponent(v) > 0) {
                times = Math.min(times, multiple.exponent(v) / divisor.exponent(v));
            }
        }
        return times;
    }
}
