package dev.noether.internal.jobs.galois;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.invariants.GroupInput;
import dev.noether.internal.jobs.invariants.PermutationInput;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Optional;

/** The records of {@code galois.relative-invariant}. */
public final class RelativeInvariantJob {
    private static final String GROUP = "/input/group";
    private static final String SUBGROUP = "/input/subgroup";

    public record Input(
            @Doc("A permutation group") Permutations group,
            @Doc("A subgroup of it, on the same points") Permutations subgroup) {
        /** A degree that one of the two leaves open is taken from the other. */
        Input normalised() {
            int degree = Math.max(
                    group.read(1, GROUP).get(0).degree(),
                    subgroup.read(1, SUBGROUP).get(0).degree());
            Input normal = new Input(
                    Permutations.of(group.read(degree, GROUP)), Permutations.of(subgroup.read(degree, SUBGROUP)));
            if (!normal.group.degree.equals(normal.subgroup.degree)) {
                throw Refusal.invalid(SUBGROUP, "The subgroup must act on as many points as the group.");
            }
            return normal;
        }
    }

    /** A group by exactly one of permutations and name. */
    public record Permutations(
            @Doc(value = "Generators as cycles such as (1,2)(3,4), or as lists of images", as = Syntax.PERMUTATION)
                    Optional<List<Json>> permutations,
            @Doc("The number of points permuted; by default the largest that occurs") Optional<Integer> degree,
            @Doc("Sn, An, Cn or Dn on n points, or a transitive group nTk") Optional<String> name) {
        static Permutations of(List<Permutation> generators) {
            List<String> cycles = generators.stream().map(Permutation::toString).toList();
            return new Permutations(
                    Optional.of(Json.Arr.ofStrings(cycles).items()),
                    Optional.of(generators.get(0).degree()),
                    Optional.empty());
        }

        /** The group of a normalised input. */
        public PermutationGroup toGroup() {
            return PermutationGroup.of(degree.orElseThrow(), read(1, GROUP));
        }

        private List<Permutation> read(int leastDegree, String pointer) {
            if (permutations.isPresent() == name.isPresent()) {
                throw Refusal.invalid(pointer, "Give the group by exactly one of permutations and name.");
            }
            if (permutations.isPresent()) {
                return PermutationInput.read(permutations.get(), degree, leastDegree, pointer);
            }
            PermutationGroup named = named(pointer);
            List<String> cycles =
                    named.generators().stream().map(Permutation::toString).toList();
            return PermutationInput.read(
                    Json.Arr.ofStrings(cycles).items(), degree, Math.max(leastDegree, named.degree()), pointer);
        }

        private PermutationGroup named(String pointer) {
            try {
                return GroupInput.finite(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), name)
                        .permutationGroup()
                        .orElseThrow();
            } catch (Refusal refusal) {
                throw new Refusal(refusal.code(), refusal.detail(), pointer + "/name");
            }
        }
    }

    public record Output(
            @Doc(value = "A polynomial whose stabiliser in the group is the subgroup", as = Syntax.POLYNOMIAL)
                    String invariant,
            @Doc("Its degree, the least possible") int degree,
            @Doc("Its number of terms") int terms,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private RelativeInvariantJob() {}
}
