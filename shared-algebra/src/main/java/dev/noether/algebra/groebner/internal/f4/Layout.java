package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A monomial order as a list of linear forms in the exponents, compared in turn. Each exponent is one of them. */
public final class Layout {
    /** A weighted degree if {@code variable} is negative, else one exponent, of which less wins if reversed. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
    record Slot(int variable, boolean reversed, int[] weights) {
        static Slot degree(int[] weights) {
            return new Slot(-1, false, weights);
        }

        static Slot exponent(int variable, boolean reversed) {
            return new Slot(variable, reversed, new int[0]);
        }

        long valueAt(Monomial monomial) {
            return variable < 0 ? monomial.degree(weights) : monomial.exponent(variable);
        }
    }

    final int variableCount;
    final List<Slot> slots;

    private Layout(int variableCount, List<Slot> slots) {
        this.variableCount = variableCount;
        this.slots = slots;
    }

    public static Layout of(MonomialOrder order, int variableCount) {
        List<Slot> slots = new ArrayList<>();
        MonomialOrder rest = order;
        while (rest instanceof MonomialOrder.Weighted weighted) {
            slots.add(Slot.degree(weighted.weights()));
            rest = weighted.ties();
        }
        if (rest instanceof MonomialOrder.Blocks blocks) {
            blocks.blocks().forEach(block -> addGrevlex(slots, block, variableCount));
        } else if (rest.equals(MonomialOrder.GREVLEX)) {
            addGrevlex(slots, IntStream.range(0, variableCount).boxed().toList(), variableCount);
        } else {
            if (rest.equals(MonomialOrder.GRLEX)) {
                slots.add(Slot.degree(Grading.standard(variableCount)));
            }
            for (int variable = 0; variable < variableCount; variable++) {
                slots.add(Slot.exponent(variable, false));
            }
        }
        return new Layout(variableCount, slots);
    }

    private static void addGrevlex(List<Slot> slots, List<Integer> block, int variableCount) {
        int[] weights = new int[variableCount];
        for (int variable : block) {
            weights[variable] = 1;
        }
        slots.add(Slot.degree(weights));
        for (int i = block.size() - 1; i >= 0; i--) {
            slots.add(Slot.exponent(block.get(i), true));
        }
    }

    /** Whether a degree with positive weights is compared first, so that no reduction raises it. */
    public boolean isGraded() {
        return !slots.isEmpty()
                && slots.get(0).variable() < 0
                && Arrays.stream(slots.get(0).weights()).allMatch(weight -> weight > 0);
    }

    /** The weights that are compared first in a graded order, and all ones otherwise. */
    public int[] grading() {
        return isGraded() ? slots.get(0).weights().clone() : Grading.standard(variableCount);
    }
}
