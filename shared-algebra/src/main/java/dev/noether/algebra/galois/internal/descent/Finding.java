package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.math.BigInteger;

/** What settled whether the Galois group lies in some conjugate of one subgroup. */
sealed interface Finding {
    /** The subgroup has no element of this factorisation's cycle type. */
    record ForeignCycleType(ModularFactorisation factorisation) implements Finding {}

    /** The discriminant decides about An. */
    record Discriminant(boolean square) implements Finding {}

    /** None of the short cosets passed; the numbering is that of the subgroup as tabled. */
    record NoCoset(int shortCosets, int prime, Permutation numbering) implements Finding {}

    /** The numbering maps the subgroup's points to the roots so that the subgroup holds the Galois group. */
    record Inclusion(Permutation numbering, Tschirnhaus transformation, BigInteger value, Proof proof)
            implements Finding {}
}
