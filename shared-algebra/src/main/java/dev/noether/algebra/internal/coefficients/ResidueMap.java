package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.field.Algebraic;
import dev.noether.algebra.field.ExtensionField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The map from a number field to one of its residue fields. A vector passes as the coordinates of its entries modulo the
 * prime, one entry after another.
 */
public sealed interface ResidueMap<F> {
    /** The map that sends the generator to a root of this irreducible factor of its minimal polynomial. */
    static ResidueMap<?> of(ModularPolynomials ring, int[] factor) {
        SmallPrimeField primeField = new SmallPrimeField(ring.p());
        return factor.length == 2
                ? new ToPrimeField(primeField, ring, primeField.negate(factor[0]))
                : new ToExtension(ExtensionField.of(
                        primeField, "a", Arrays.stream(factor).boxed().toList()));
    }

    Field<F> target();

    /** The images of entries that have so many coordinates each. */
    List<F> apply(int[] coordinates, int count);

    /** The balanced coordinates of a vector over the target. */
    int[] coordinates(List<F> vector);

    /** For a root in GF(p). */
    record ToPrimeField(SmallPrimeField target, ModularPolynomials ring, int root) implements ResidueMap<Integer> {
        @Override
        public List<Integer> apply(int[] coordinates, int count) {
            int[] values = count == 1 ? coordinates : new int[coordinates.length / count];
            if (count > 1) {
                Arrays.setAll(
                        values, i -> ring.evaluate(Arrays.copyOfRange(coordinates, i * count, (i + 1) * count), root));
            }
            return Words.of(target).orElseThrow().elements(values);
        }

        @Override
        public int[] coordinates(List<Integer> vector) {
            return Words.of(target).orElseThrow().balanced(vector);
        }
    }

    /** For a root in GF(p^d). */
    record ToExtension(ExtensionField<Integer> target) implements ResidueMap<Algebraic<Integer>> {
        @Override
        public List<Algebraic<Integer>> apply(int[] coordinates, int count) {
            return IntStream.range(0, coordinates.length / count)
                    .mapToObj(i -> target.fromCoefficients(Arrays.stream(coordinates, i * count, (i + 1) * count)
                            .boxed()
                            .toList()))
                    .toList();
        }

        @Override
        public int[] coordinates(List<Algebraic<Integer>> vector) {
            return Words.of(target.base())
                    .orElseThrow()
                    .balanced(vector.stream()
                            .flatMap(a -> target.vector(a).stream())
                            .toList());
        }
    }
}
