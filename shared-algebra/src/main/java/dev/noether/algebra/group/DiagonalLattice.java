package dev.noether.algebra.group;

import dev.noether.algebra.internal.lattice.HermiteForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A diagonal group as a lattice of exponents of E(modulus), in Hermite normal form: the same for all generators. */
final class DiagonalLattice {
    private final int modulus;

    private final HermiteForm basis;

    DiagonalLattice(DiagonalAction action) {
        modulus = action.exponent();
        long[] moduli = new long[action.dimension()];
        Arrays.fill(moduli, modulus);
        List<long[]> generators = new ArrayList<>();
        for (int i = 0; i < action.orders().size(); i++) {
            long order = action.orders().get(i);
            generators.add(action.weights().get(i).stream()
                    .mapToLong(w -> (long) w * modulus / order)
                    .toArray());
        }
        basis = new HermiteForm(moduli, generators);
    }

    /** How many multiples of a basis vector differ in its first column. */
    private long steps(int level) {
        return modulus / basis.row(level)[level];
    }

    int modulus() {
        return modulus;
    }

    BigInteger order() {
        BigInteger order = BigInteger.ONE;
        for (int j = 0; j < basis.dimension(); j++) {
            order = order.multiply(BigInteger.valueOf(steps(j)));
        }
        return order;
    }

    /** Visits each element once, as the exponents of E(modulus) on its diagonal. */
    void forEachElement(Consumer<int[]> visitor) {
        visit(0, new long[basis.dimension()], visitor);
    }

    private void visit(int level, long[] start, Consumer<int[]> visitor) {
        if (level == basis.dimension()) {
            visitor.accept(Arrays.stream(start).mapToInt(Math::toIntExact).toArray());
            return;
        }
        long[] element = start.clone();
        for (long step = 0; step < steps(level); step++) {
            visit(level + 1, element, visitor);
            basis.addRow(element, level);
        }
    }

    /** Lists of elements such that every element is a sum of one from each, in exactly one way. */
    List<List<int[]>> transversals() {
        List<List<int[]>> transversals = new ArrayList<>();
        for (int level = basis.dimension() - 1; level >= 0; level--) {
            List<int[]> multiples = new ArrayList<>();
            long[] element = new long[basis.dimension()];
            for (long step = 0; step < steps(level); step++) {
                multiples.add(Arrays.stream(element).mapToInt(Math::toIntExact).toArray());
                basis.addRow(element, level);
            }
            transversals.add(multiples);
        }
        return transversals;
    }

    /** The normal form as text. */
    @Override
    public String toString() {
        List<String> rows = new ArrayList<>();
        for (int j = 0; j < basis.dimension(); j++) {
            if (steps(j) > 1) {
                rows.add(Arrays.toString(basis.row(j)));
            }
        }
        return "1/" + modulus + rows;
    }
}
