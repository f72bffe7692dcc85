package dev.noether.algebra.notation;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Evaluator;
import dev.noether.algebra.notation.internal.ExpressionParser;
import dev.noether.algebra.notation.internal.FieldNames;
import dev.noether.algebra.notation.internal.Vocabulary;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;

/** Reads mathematics as people type it. {@link Polynomial#toString()} writes what this reads. */
public final class Notation {
    private Notation() {}

    /** {@code QQ}, {@code GF(7)}, {@code QQ(E(5))}, {@code GF(9)}, {@code QQ[a]/(a^3-2)}, {@code QQ(s,t)}, or another system's name for one of them. */
    public static Field<?> field(String text) {
        return Budget.ofRequest(() -> FieldNames.parse(text));
    }

    /** A polynomial such as {@code 3/2*x^2*y - (x+1)^3}. */
    public static <E> Polynomial<E> polynomial(PolynomialRing<E> ring, String text) {
        return NotationException.reading(() -> Budget.ofRequest(
                () -> new Evaluator<>(ring).evaluate(ExpressionParser.parse(text, Vocabulary.of(ring)))));
    }

    public static <E> List<Polynomial<E>> polynomials(PolynomialRing<E> ring, String... texts) {
        return Arrays.stream(texts).map(text -> polynomial(ring, text)).toList();
    }

    /** A constant such as {@code (1 + I)/sqrt(2)}. */
    public static <E> E number(Field<E> field, String text) {
        Polynomial<E> constant = polynomial(PolynomialRing.of(field), text);
        return constant.isZero() ? field.zero() : constant.leadingCoefficient();
    }
}
