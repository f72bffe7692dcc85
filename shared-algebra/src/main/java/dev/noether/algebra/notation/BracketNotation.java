package dev.noether.algebra.notation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.bracket.BracketPolynomial;
import dev.noether.algebra.bracket.BracketRing;
import dev.noether.algebra.notation.internal.BracketEvaluator;
import dev.noether.algebra.notation.internal.BracketSyntax;

/** Reads brackets, joins and meets. {@link BracketPolynomial#toString()} writes what this reads. */
public final class BracketNotation {
    private BracketNotation() {}

    /** A scalar such as {@code [a,d]*[b,c] - 1/2*[ab]^2} or {@code meet(join(a,b), join(c,d), join(e,f))}. */
    public static <E> BracketPolynomial<E> polynomial(BracketRing<E> ring, String text) {
        return polynomial(ring, text, Progress.NONE);
    }

    public static <E> BracketPolynomial<E> polynomial(BracketRing<E> ring, String text, Progress progress) {
        return NotationException.reading(
                () -> BracketEvaluator.evaluate(ring, BracketSyntax.parse(text, ring.points()), progress));
    }
}
