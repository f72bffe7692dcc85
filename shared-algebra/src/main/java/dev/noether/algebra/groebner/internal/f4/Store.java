package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** The shapes of a run's polynomials, by number. Coefficients are kept apart, as they alone depend on the prime. */
final class Store {
    private static final int SHORTEST_SHARED = 8;

    final Packing packing;
    final MonomialTable table;

    private final List<Shape> shapes = new ArrayList<>();
    private final IdentityHashMap<int[], Integer> numberOfSupport = new IdentityHashMap<>();
    private final BitSet sharedSupports = new BitSet();
    private int[] supportNumbers = new int[16];

    Store(Packing packing) {
        this.packing = packing;
        table = new MonomialTable(packing);
    }

    int size() {
        return shapes.size();
    }

    Shape shape(int polynomial) {
        return shapes.get(polynomial);
    }

    /** Where the leading monomial starts in {@code table.packed}. */
    int leadAt(int polynomial) {
        return shapes.get(polynomial).lead * table.words;
    }

    Monomial lead(int polynomial) {
        return table.monomial(shapes.get(polynomial).lead);
    }

    /** The number of the support, which polynomials found together share. */
    int supportNumber(int polynomial) {
        return supportNumbers[polynomial];
    }

    boolean sharesSupport(int polynomial) {
        return sharedSupports.get(supportNumbers[polynomial]);
    }

    int supportCount() {
        return numberOfSupport.size();
    }

    int add(Shape shape) {
        if (supportNumbers.length == shapes.size()) {
            supportNumbers = Arrays.copyOf(supportNumbers, 2 * supportNumbers.length);
        }
        int known = supportCount();
        int number = numberOfSupport.computeIfAbsent(shape.support, support -> known);
        sharedSupports.set(number, number < known);
        supportNumbers[shapes.size()] = number;
        shapes.add(shape);
        return shapes.size() - 1;
    }

    /** Adds a polynomial that is all tail. */
    int addTail(List<Monomial> monomials) {
        return add(new Shape(Shape.NO_LEAD, numbers(monomials), 0));
    }

    /** Adds monic polynomials, in order. A tail with which a longer polynomial ends shares that one's support. */
    void addMonic(List<? extends Polynomial<?>> polynomials, Progress progress) {
        int[][] monomials = new int[polynomials.size()][];
        for (int i = 0; i < monomials.length; i++) {
            progress.checkpoint();
            monomials[i] = numbers(polynomials.get(i).monomials());
        }
        Shape[] found = new Shape[monomials.length];
        int[][] supports = new int[table.size()][];
        IntStream.range(0, monomials.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -monomials[i].length))
                .forEachOrdered(i -> found[i] = sharing(monomials[i], supports));
        Arrays.stream(found).forEach(this::add);
    }

    /** For each monomial, {@code supports} has the latest support that holds it, or null. */
    private static Shape sharing(int[] own, int[][] supports) {
        int length = own.length - 1;
        int[] other = length < SHORTEST_SHARED ? null : supports[own[1]];
        if (other != null
                && other.length <= Pattern.LONGEST_SUPPORT_PER_ENTRY * (long) length
                && Arrays.equals(own, 1, own.length, other, other.length - length, other.length)) {
            return new Shape(own[0], other, other.length - length);
        }
        for (int i = 1; i + SHORTEST_SHARED <= own.length; i++) {
            supports[own[i]] = own;
        }
        return new Shape(own[0], own, 1);
    }

    private int[] numbers(List<Monomial> monomials) {
        int[] numbers = new int[monomials.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = table.add(monomials.get(i));
        }
        return numbers;
    }
}
