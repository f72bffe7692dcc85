package dev.noether.internal.jobs.galois;

import dev.noether.algebra.Proof;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The records of {@code galois.group}. */
public final class GaloisGroupJob {
    public record Input(
            @Doc(value = "A polynomial in one variable over QQ or a number field", as = Syntax.POLYNOMIAL)
                    String polynomial,
            RingInput ring) {
        Input normalised() {
            Polynomial<?> f = RationalPolynomials.readOverNumberField(ring, polynomial);
            return new Input(f.toString(), RingInput.of(f.ring()));
        }
    }

    /** A reducible polynomial has only the order, the generators and the solvability of its group. */
    public record Output(
            @Doc("Whether the polynomial is irreducible over its field") boolean irreducible,
            @Doc("The group's standard label nTk, up to degree 23") Optional<String> label,
            @Doc("The group's familiar name, or else its label, or G") Optional<String> name,
            GroupLinks links,
            @Doc("The group's order") Optional<BigInteger> groupOrder,
            @Doc(value = "Generators, as permutations of the distinct roots, factor by factor", as = Syntax.PERMUTATION)
                    Optional<List<String>> generators,
            @Doc("Whether the roots can be written in radicals") Optional<Boolean> solvable,
            @Doc("Whether the group lies in the alternating group") Optional<Boolean> even,
            @Doc("The composition factors, from the top down, of a group above degree 23")
                    Optional<List<String>> compositionFactors,
            @Doc("Why a reducible polynomial has only the groups of its factors") Optional<String> obstacle,
            @Doc("The descent from the symmetric group") Optional<List<Step>> steps,
            @Doc("The irreducible factors by degree, each with its group") List<Factor> factors,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {
        @Override
        public Output completed() {
            List<Factor> linked = factors.stream()
                    .map(f -> new Factor(
                            f.polynomial, f.multiplicity, f.label, f.name, GroupLinks.of(f.label), f.groupOrder))
                    .toList();
            return new Output(
                    irreducible,
                    label,
                    name,
                    GroupLinks.of(label),
                    groupOrder,
                    generators,
                    solvable,
                    even,
                    compositionFactors,
                    obstacle,
                    steps,
                    linked,
                    ring,
                    proof);
        }
    }

    public record Factor(
            @Doc(value = "The factor, with coprime integer coefficients over QQ, else monic", as = Syntax.POLYNOMIAL)
                    String polynomial,
            @Doc("How often it divides the polynomial") int multiplicity,
            @Doc("Its group's standard label nTk, up to degree 23") Optional<String> label,
            @Doc("Its group's familiar name, or else the label, or G") String name,
            GroupLinks links,
            @Doc("Its group's order") BigInteger groupOrder) {}

    public record Step(
            @Doc("A group known to hold the Galois group") String group,
            @Doc("One of its subgroups, up to conjugacy") String subgroup,
            @Doc("The relative invariant in the roots x1..xn, where one was needed") Optional<String> invariant,
            @Doc("Whether a conjugate of the subgroup holds the Galois group") Verdict verdict,
            @Doc("The evidence") String reason) {}

    public enum Verdict {
        CONTAINED,
        NOT_CONTAINED
    }

    private GaloisGroupJob() {}
}
