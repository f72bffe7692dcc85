package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.ExtensionField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.SplittingField;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Where the coordinates of sample points come from: the field, or an extension if it has too few elements.
 *
 * @param split gives the coordinates of a scalar over the field
 * @param <F> the type of the field's elements
 * @param <A> the type of the scalars
 */
record Scalars<F, A>(Field<A> field, Function<F, A> embed, Function<A, List<F>> split) {
    /** Enough for a polynomial of this degree to vanish at few points. */
    static <F> Scalars<F, ?> forDegree(Field<F> field, long degree, Progress progress) {
        BigInteger wanted = BigInteger.valueOf(16 * Math.min(degree + 4, 1 << 11));
        BigInteger size = field.size().orElse(wanted);
        int extensionDegree = 1;
        while (size.pow(extensionDegree).compareTo(wanted) < 0) {
            extensionDegree++;
        }
        if (extensionDegree == 1) {
            return new Scalars<>(field, c -> c, List::of);
        }
        ExtensionField<F> extension = SplittingField.randomExtension(field, extensionDegree, new Random(1), progress);
        return new Scalars<>(extension, extension::embed, extension::vector);
    }
}
