package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.Hironaka;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.hironaka}. */
public final class HironakaJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc(value = "Your own primary invariants, as many as the ring has dimensions", as = Syntax.POLYNOMIAL)
                    Optional<List<String>> primary,
            @Doc("How primary invariants are found where none are given; optimal by default")
                    Optional<Hironaka.Method> method,
            @Doc("Whether to give the products of two secondary invariants too") Optional<Boolean> products,
            @Doc("Whether to give the depth of the ring too") Optional<Boolean> depth,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring, Source.of("primary", primary.orElse(List.of())));
            if (!group.isFinite() && method.equals(Optional.of(Hironaka.Method.DADE))) {
                throw new Refusal(
                        ErrorCode.UNSUPPORTED,
                        "Dade's construction needs a finite group. Leave the method out.",
                        "/input/method");
            }
            return new Input(
                    read.groupInput(),
                    primary.map(given -> read.polynomials().texts("primary")),
                    primary.isPresent() ? Optional.empty() : Optional.of(method.orElse(Hironaka.Method.OPTIMAL)),
                    products.filter(wanted -> wanted),
                    depth.filter(wanted -> wanted),
                    read.ringInput());
        }
    }

    /** One entry of the multiplication table. */
    public record Product(
            @Doc("The index of a secondary invariant, from 0") int i,
            @Doc("The index of the other, at least i") int j,
            @Doc(value = "Their product, linear in the secondary invariants", as = Syntax.SYMBOLIC)
                    String expression) {}

    public record Output(
            GroupEcho group,
            @Doc("The number of variables") int dimension,
            @Doc(value = "Primary invariants: a homogeneous system of parameters", as = Syntax.POLYNOMIAL)
                    List<String> primary,
            @Doc("Their degrees, ascending") List<Integer> primaryDegrees,
            @Doc(
                            value = "Secondary invariants: minimal generators over the primary ones, from 1",
                            as = Syntax.POLYNOMIAL)
                    List<String> secondary,
            @Doc("Their degrees, ascending") List<Integer> secondaryDegrees,
            @Doc("The indices, from 0, of the secondary invariants whose products give the others")
                    List<Integer> irreducibleSecondary,
            @Doc("Whether the secondary invariants are a free basis") Optional<Boolean> cohenMacaulay,
            @Doc("The length of a longest regular sequence of invariants") Optional<Integer> depth,
            @Doc("The names that stand for the primary and then all secondary invariants")
                    Optional<List<String>> symbols,
            @Doc("The product of each two secondary invariants but 1") Optional<List<Product>> products,
            @Doc(
                            value = "Minimal relations among the secondary invariants, where they are not free",
                            as = Syntax.SYMBOLIC)
                    Optional<List<String>> linearRelations,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {
        /** Results that were stored without the field are not modular. */
        @Override
        public Output completed() {
            return new Output(
                    group,
                    dimension,
                    primary,
                    primaryDegrees,
                    secondary,
                    secondaryDegrees,
                    irreducibleSecondary,
                    Optional.of(cohenMacaulay.orElse(true)),
                    depth,
                    symbols,
                    products,
                    linearRelations,
                    ring,
                    proof);
        }
    }

    private HironakaJob() {}
}
