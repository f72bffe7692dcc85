package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Modulus;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;

/** A field whose elements are residues in a machine word, with the way to arrays of them and back. */
public final class Words<E> {
    private final Modulus modulus;

    private Words(int prime) {
        modulus = new Modulus(prime);
    }

    /** For GF(p) with p below 2^31. */
    public static <E> Optional<Words<E>> of(Field<E> field) {
        return field instanceof SmallPrimeField small ? Optional.of(new Words<>(small.prime())) : Optional.empty();
    }

    public int prime() {
        return modulus.prime();
    }

    public Modulus modulus() {
        return modulus;
    }

    /** From 0 to p - 1. */
    public int residue(E element) {
        return (Integer) element;
    }

    /** For a residue between -p and p. */
    @SuppressWarnings("unchecked") // E is Integer in a small prime field
    public E element(int residue) {
        return (E) Integer.valueOf(modulus.nonNegative(residue));
    }

    /** From 0 to p - 1. */
    public int[] residues(List<E> elements) {
        int[] residues = new int[elements.size()];
        if (elements instanceof Words<?>.View view) {
            Arrays.setAll(residues, i -> modulus.nonNegative(view.balanced[i]));
        } else {
            Arrays.setAll(residues, i -> residue(elements.get(i)));
        }
        return residues;
    }

    /** The residues nearest to zero. The array may be that of a {@link #view}, so it must not be changed. */
    public int[] balanced(List<E> elements) {
        if (elements instanceof Words<?>.View view) {
            return view.balanced;
        }
        int[] residues = new int[elements.size()];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = modulus.reduce(residue(elements.get(i)));
        }
        return residues;
    }

    /** Balanced residues as elements, without a copy. */
    public List<E> view(int[] balanced) {
        return new View(balanced);
    }

    /** The elements with these residues. */
    public List<E> elements(int[] residues) {
        int[] balanced = new int[residues.length];
        Arrays.setAll(balanced, i -> modulus.reduce(residues[i]));
        return view(balanced);
    }

    private final class View extends AbstractList<E> implements RandomAccess {
        private final int[] balanced;

        View(int[] balanced) {
            this.balanced = balanced;
        }

        @Override
        public E get(int index) {
            return element(balanced[index]);
        }

        @Override
        public int size() {
            return balanced.length;
        }
    }
}
