package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.permutation.Labels;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Galois group with what is known about it. Only a transitive group of degree up to 23 has a label. */
public record Identification(
        PermutationGroup group,
        @Nullable String label,
        String name,
        BigInteger order,
        boolean solvable,
        List<Step> steps,
        Proof proof) {
    /** One question of the descent, with its answer in words. */
    public record Step(String group, String subgroup, @Nullable String invariant, boolean contained, String reason) {}

    public static Identification of(TransitiveGroup tabled, List<Step> steps, Proof proof) {
        return new Identification(
                tabled.group(), tabled.label(), tabled.name(), tabled.order(), tabled.isSolvable(), steps, proof);
    }

    /** Sn or An, which are the last groups of their degree. */
    public static Identification ofGiant(int n, boolean even, List<Step> steps, Proof proof) {
        int fromLast = even ? 1 : 0;
        if (n <= TransitiveGroups.maxDegree()) {
            return of(TransitiveGroups.get(n, TransitiveGroups.count(n) - fromLast), steps, proof);
        }
        PermutationGroup group = even ? PermutationGroup.alternating(n) : PermutationGroup.symmetric(n);
        String label = n <= Labels.MAX_DEGREE ? n + "T" + (Labels.count(n) - fromLast) : null;
        return new Identification(group, label, (even ? "A" : "S") + n, group.order(), false, steps, proof);
    }

    /** Whether this is Sn or An, and not solvable. */
    public boolean isGiant() {
        return !solvable && name.matches("[SA]" + group.degree());
    }
}
