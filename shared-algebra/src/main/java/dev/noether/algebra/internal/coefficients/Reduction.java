package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A map from a field's p-integral elements to GF(p), for p below 2^31. On GF(p) itself it is the identity. */
public final class Reduction<E> {
    private final PowerBasis<E> basis;
    private final SmallPrimeField target;
    private final int root;

    /** Sends the generator to the root. */
    Reduction(PowerBasis<E> basis, int prime, int root) {
        this.basis = basis;
        this.target = new SmallPrimeField(prime);
        this.root = root;
    }

    /** One that is defined at the elements: the identity on words, or one of {@link Numbers#reductions}. Other fields have none. */
    public static <E> Optional<Reduction<E>> toWords(Field<E> field, Collection<E> elements) {
        return Words.of(field)
                .map(words -> new Reduction<>(field.powerBasis().orElseThrow(), words.prime(), 1))
                .or(() -> Numbers.of(field).map(numbers -> numbers.reduction(elements, 1)));
    }

    public SmallPrimeField target() {
        return target;
    }

    public int prime() {
        return target.prime();
    }

    /** False where the prime divides the denominator. */
    public boolean isDefinedAt(E a) {
        return Residues.of(basis.coordinates(a).denominator(), prime()) != 0;
    }

    /** An {@link ArithmeticException} where the map is not defined. */
    public int apply(E a) {
        Coordinates x = basis.coordinates(a);
        long value = 0;
        for (int k = x.numerators().size() - 1; k >= 0; k--) {
            value = (value * root + Residues.of(x.numerators().get(k), prime())) % prime();
        }
        int denominator = Residues.of(x.denominator(), prime());
        return denominator == 1
                ? (int) value
                : Residues.multiply((int) value, Residues.inverse(denominator, prime()), prime());
    }

    public int[][] applyToRows(List<List<E>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToInt(this::apply).toArray())
                .toArray(int[][]::new);
    }
}
