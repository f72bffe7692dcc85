package dev.noether.internal.jobs.format;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.notation.Notation;
import dev.noether.internal.jobs.invariants.GroupInput;
import dev.noether.internal.jobs.json.Binder;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A group of the input, by generators that another system can take.
 *
 * @param field the input's field, {@code group} or {@code subgroup}
 * @param letter what a mathematician would call it
 */
record GroupGenerators(String field, String letter, GroupInput given, Optional<PermutationGroup> permutationGroup) {
    /** Larger permutations and diagonal actions are not spelt out as matrices, which would be nearly all zeros. */
    private static final int LARGEST_SPARSE_MATRIX = 32;

    static List<GroupGenerators> of(Asked asked) {
        return List.of("group", "subgroup").stream()
                .flatMap(field -> asked.input().get(field).stream()
                        .map(json -> Binder.bind(json, GroupInput.class, ""))
                        .map(given -> new GroupGenerators(
                                field, field.equals("group") ? "G" : "H", given, given.permutationGroup())))
                .toList();
    }

    /** None unless the group permutes the variables; the identity alone for the trivial group. */
    List<Permutation> permutations() {
        if (given.permutations().isPresent()) {
            return given.permutations().get().stream()
                    .map(cycles -> Permutation.parse(
                            cycles.scalar().orElseThrow(), given.degree().orElseThrow()))
                    .toList();
        }
        return permutationGroup
                .map(group -> group.generators().isEmpty()
                        ? List.of(Permutation.identity(group.degree()))
                        : group.generators())
                .orElse(List.of());
    }

    /** Each as rows. None for a group that is not finite, where they would be large, or where the field lacks their roots of unity. */
    List<List<List<String>>> matrices(String fieldName) {
        if (!given.isFinite()) {
            return List.of();
        }
        return given.matrices()
                .or(() -> given.diagonal().map(diagonal -> diagonalMatrices(diagonal, Notation.field(fieldName))))
                .orElseGet(this::permutationMatrices);
    }

    private List<List<List<String>>> permutationMatrices() {
        return permutations().stream()
                .filter(s -> s.degree() <= LARGEST_SPARSE_MATRIX)
                .map(s -> square(s.degree(), (i, j) -> s.image(i) == j ? "1" : "0"))
                .toList();
    }

    private static <E> List<List<List<String>>> diagonalMatrices(GroupInput.Diagonal diagonal, Field<E> field) {
        int n = diagonal.weights().get(0).size();
        if (n > LARGEST_SPARSE_MATRIX || !diagonal.orders().stream().allMatch(field::hasRootOfUnity)) {
            return List.of();
        }
        return IntStream.range(0, diagonal.orders().size())
                .mapToObj(g -> {
                    E root = field.rootOfUnity(diagonal.orders().get(g));
                    List<Integer> weights = diagonal.weights().get(g);
                    return square(n, (i, j) -> i.equals(j) ? field.format(field.power(root, weights.get(i))) : "0");
                })
                .toList();
    }

    private static List<List<String>> square(int n, BiFunction<Integer, Integer, String> entry) {
        return IntStream.range(0, n)
                .mapToObj(i ->
                        IntStream.range(0, n).mapToObj(j -> entry.apply(i, j)).toList())
                .toList();
    }
}
