package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A growing list of nonzero polynomials and the division algorithm by them: the first divisor that fits is used. */
public final class Divisors<E> {
    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final Progress progress;
    private final List<Polynomial<E>> polynomials = new ArrayList<>();
    private final DivisorIndex leads = new DivisorIndex();

    public Divisors(PolynomialRing<E> ring, List<Polynomial<E>> nonzero, Progress progress) {
        this.ring = ring;
        this.field = ring.field();
        this.progress = progress;
        nonzero.forEach(this::add);
    }

    public void add(Polynomial<E> nonzero) {
        // The copy turns views of packed arrays into objects once, not at every use.
        polynomials.add(
                ring.fromDescendingTerms(List.copyOf(nonzero.monomials()), List.copyOf(nonzero.coefficients())));
        leads.add(nonzero.leadingMonomial());
    }

    public int size() {
        return polynomials.size();
    }

    public Polynomial<E> get(int index) {
        return polynomials.get(index);
    }

    /** Whether some leading monomial divides this monomial. */
    public boolean reduces(Monomial monomial) {
        return leads.firstDivisorOf(monomial) >= 0;
    }

    public Polynomial<E> remainder(Polynomial<E> f) {
        return remainder(f, step -> {});
    }

    /** The remainder; f is that plus the multiples passed to {@code steps}, whose leading terms descend. */
    public Polynomial<E> remainder(Polynomial<E> f, Consumer<Multiple<E>> steps) {
        TermQueue<Monomial, E> rest = new TermQueue<>(field, ring.order());
        for (int i = 0; i < f.size(); i++) {
            rest.add(f.coefficient(i), f.monomial(i));
        }
        List<Monomial> monomials = new ArrayList<>();
        List<E> coefficients = new ArrayList<>();
        while (!rest.isZero()) {
            TermQueue.Entry<Monomial, E> term = rest.removeLeading();
            int index = leads.firstDivisorOf(term.monomial());
            if (index < 0) {
                monomials.add(term.monomial());
                coefficients.add(term.coefficient());
            } else {
                steps.accept(cancel(term, index, rest));
            }
        }
        return ring.fromDescendingTerms(monomials, coefficients);
    }

    private Multiple<E> cancel(TermQueue.Entry<Monomial, E> term, int index, TermQueue<Monomial, E> rest) {
        progress.checkpoint();
        Polynomial<E> divisor = polynomials.get(index);
        E lead = divisor.leadingCoefficient();
        E factor = field.isOne(lead) ? term.coefficient() : field.divide(term.coefficient(), lead);
        E negated = field.negate(factor);
        Monomial shift = term.monomial().divide(divisor.leadingMonomial());
        for (int i = 1; i < divisor.size(); i++) {
            rest.add(field.multiply(negated, divisor.coefficient(i)), shift.multiply(divisor.monomial(i)));
        }
        return new Multiple<>(factor, shift, index);
    }
}
