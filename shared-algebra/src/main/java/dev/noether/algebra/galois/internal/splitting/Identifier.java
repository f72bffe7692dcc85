package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Descent;
import dev.noether.algebra.galois.internal.descent.GiantRecognition;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Labels;
import dev.noether.algebra.galois.internal.permutation.SimpleQuotient;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the group of an irreducible polynomial by the quickest way, and names groups. */
public final class Identifier {
    /** The name of a group that has no other. */
    static final String UNNAMED = "G";

    private Identifier() {}

    public static Identification of(
            FrobeniusSample irreducible, Supplier<Stem> stem, boolean certify, Progress progress) {
        if (irreducible.degree() <= TransitiveGroups.maxDegree()) {
            return Descent.identify(irreducible, certify, progress);
        }
        return GiantRecognition.run(irreducible, progress).orElseGet(() -> {
            Splitting splitting = new Splitting(List.of(stem.get()), certify, progress);
            return name(splitting.group(), splitting.steps(), splitting.proof(), progress);
        });
    }

    /** For a transitive group. */
    static Identification name(Group group, List<Identification.Step> steps, Proof proof, Progress progress) {
        int n = group.degree();
        if (n > 2 && group.isGiant()) {
            return Identification.ofGiant(n, group.isEven(), steps, proof);
        }
        int number = n <= Labels.MAX_DEGREE ? Labels.number(group, progress) : 0;
        String label = number > 0 ? n + "T" + number : null;
        String name = n <= TransitiveGroups.maxDegree()
                ? TransitiveGroups.get(n, number).name()
                : familiarName(group, progress).orElse(label == null ? UNNAMED : label);
        return new Identification(
                group.toPermutationGroup(), label, name, group.order(), group.isSolvable(), steps, proof);
    }

    /** Cyclic, dihedral and simple groups. */
    private static Optional<String> familiarName(Group group, Progress progress) {
        int n = group.degree();
        if (group.order().compareTo(BigInteger.valueOf(2L * n)) > 0) {
            List<String> factors = group.derived().order().equals(group.order())
                    ? SimpleQuotient.compositionFactors(group, progress)
                    : List.of();
            return factors.size() == 1 ? Optional.of(factors.get(0)) : Optional.empty();
        }
        List<Permutation> reflections = group.stabiliser(0).generators();
        return group.elements().stream()
                .filter(g -> g.cycleType().size() == 1
                        && reflections.stream().allMatch(s -> g.conjugate(s).equals(g.inverse())))
                .findFirst()
                .map(rotation -> (reflections.isEmpty() ? "C" : "D") + n);
    }
}
