package dev.noether.algebra.field;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of an {@link ExtensionField}: a polynomial in its generator, of lower degree than the modulus.
 *
 * @param <B> the type of the base field's elements
 */
public final class Algebraic<B> {
    private final List<B> coefficients;

    Algebraic(List<B> coefficients) {
        this.coefficients = List.copyOf(coefficients);
    }

    /** From the constant term up, without leading zeros; none for zero. */
    public List<B> coefficients() {
        return coefficients;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Algebraic<?> that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    @Override
    public String toString() {
        return coefficients.toString();
    }
}
