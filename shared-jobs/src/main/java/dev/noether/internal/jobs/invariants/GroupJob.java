package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.Singularity;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.group}. */
public final class GroupJob {
    public record Input(@Doc("The finite group") GroupInput group, RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring).requireFinite();
            return new Input(read.groupInput(), read.ringInput());
        }
    }

    /** The singularities of the quotient V/G. */
    public record Quotient(
            @Doc("Whether the invariant ring is Gorenstein") boolean gorenstein,
            @Doc("Whether all points but the origin are smooth") boolean isolated,
            @Doc("Whether the singularities are canonical") boolean canonical,
            @Doc("Whether they are terminal") boolean terminal,
            @Doc("The invariant factors of the divisor class group") List<Integer> classGroup) {
        public static Quotient of(Singularity found) {
            return new Quotient(
                    found.gorenstein(), found.isolated(), found.canonical(), found.terminal(), found.classGroup());
        }
    }

    public record Output(
            @Doc("The order of the group") BigInteger groupOrder,
            @Doc("The number of variables") int dimension,
            @Doc("Whether all elements commute") boolean abelian,
            @Doc("Whether no proper subspace is stable over the algebraic closure") boolean irreducible,
            @Doc("The dimension of the space of fixed vectors") int fixedDimension,
            @Doc("How many elements fix exactly a hyperplane") long reflections,
            @Doc("Whether the characteristic divides the order") boolean modular,
            @Doc("Whether the invariants form a polynomial ring; absent where the modular case leaves that open")
                    Optional<Boolean> polynomialRing,
            @Doc("For an abelian group, its generators in a basis of eigenvectors")
                    Optional<GroupInput.Diagonal> diagonal,
            @Doc("In characteristic 0, the singularities of V/G; absent for a group too large to tell")
                    Optional<Quotient> quotient,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private GroupJob() {}
}
