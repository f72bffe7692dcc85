package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.group.ClassicalGroup;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** The degree by which the generators end, where a classical theorem gives a useful one. */
final class ClassicalBound {
    /** For n from 1 to 4, the longest words in n by n matrices whose traces are needed (Dubnov 1935, Vaughan-Lee 1993). */
    private static final List<Integer> LONGEST_WORD = List.of(1, 3, 6, 10);

    private ClassicalBound() {}

    static OptionalInt of(ClassicalGroup group) {
        ClassicalGroup.Family family = group.family();
        int n = group.n();
        // Where the group keeps a bilinear form, a quadratic form is an operator.
        boolean selfDual = family.isOrthogonal() || (family == ClassicalGroup.Family.SL && n == 2);
        if (group.forms().stream().anyMatch(degree -> degree > (selfDual ? 2 : 1))) {
            return OptionalInt.empty();
        }
        int quadrics = Collections.frequency(group.forms(), 2);
        int points = group.vectors() + group.forms().size() - quadrics;
        int letters = quadrics + group.operators() * (family.isOrthogonal() ? 2 : 1);
        if (letters == 0) {
            // The first fundamental theorems: pairings and determinants (Weyl 1939).
            return OptionalInt.of(family.isSpecial() && points >= n ? Math.max(2, n) : 2);
        }
        if (family == ClassicalGroup.Family.SO && n == 3 && points > 0) {
            // A vector is a skew matrix.
            return OptionalInt.of(LONGEST_WORD.get(2));
        }
        boolean determinants = family == ClassicalGroup.Family.SL
                ? points > 0 && n != 2
                : family == ClassicalGroup.Family.SO && (points > 0 || (n % 2 == 0 && letters > 1));
        if (determinants || (letters > 1 && n > LONGEST_WORD.size())) {
            return OptionalInt.empty();
        }
        // Traces of words, of which one letter may be the product of two points (Procesi 1976).
        return OptionalInt.of((letters == 1 ? n : LONGEST_WORD.get(n - 1)) + (points > 0 ? 1 : 0));
    }
}
