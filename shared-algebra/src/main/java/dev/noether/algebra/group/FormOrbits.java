package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.Points;
import dev.noether.algebra.linear.Matrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The shortest orbits of variables that together span all linear forms, found in exact arithmetic. The group permutes
 * them faithfully, which proves that it is finite. Forms and their numbering depend on the group alone.
 */
final class FormOrbits<E> {
    private static final int MAX_ENTRIES = 6_000_000;
    private static final int FIRST_SEARCH = 64;

    private final List<List<E>> forms;
    private final List<Permutation> permutations = new ArrayList<>();
    private final int[] base;
    private final Matrix<E> baseInverse;

    /** One variable's orbit, with the numbers of each form's images. */
    private static final class Search<E> {
        final Points<List<E>> forms = new Points<>();
        final List<int[]> images = new ArrayList<>();
        private final Orbit<List<E>, Matrix<E>> orbit;

        Search(List<E> variable, List<Matrix<E>> generators) {
            orbit = new Orbit<>(variable, generators, (form, g) -> g.combineRows(form), forms);
        }

        /** Moves one more form by all generators, and tells whether that completed the orbit. */
        boolean advance() {
            images.add(orbit.advance());
            return orbit.isComplete();
        }
    }

    FormOrbits(Field<E> field, List<Matrix<E>> generators, InfiniteOrderSearch search, Progress progress) {
        List<Search<E>> orbits = spanningOrbits(field, generators, search, progress);
        Map<List<E>, String> texts = new HashMap<>();
        orbits.forEach(orbit -> orbit.forms.asList().forEach(form -> texts.put(form, form.toString())));
        forms = texts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        Map<List<E>, Integer> numbers = new HashMap<>();
        forms.forEach(form -> numbers.put(form, numbers.size()));
        int[][] images = new int[generators.size()][forms.size()];
        for (Search<E> orbit : orbits) {
            int[] renumbered = orbit.forms.asList().stream()
                    .mapToInt(form -> Objects.requireNonNull(numbers.get(form)))
                    .toArray();
            for (int g = 0; g < images.length; g++) {
                for (int k = 0; k < renumbered.length; k++) {
                    images[g][renumbered[k]] = renumbered[orbit.images.get(k)[g]];
                }
            }
        }
        for (int[] image : images) {
            permutations.add(new Permutation(image));
        }
        int n = generators.get(0).rowCount();
        Echelon<E> span = Echelon.of(field, n);
        base = IntStream.range(0, forms.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        k -> -forms.get(k).stream().filter(field::isZero).count()))
                .filter(k -> span.rank() < n && span.add(forms.get(k)))
                .mapToInt(Integer::intValue)
                .toArray();
        baseInverse = rows(field, base).inverse();
    }

    private static <E> List<Search<E>> spanningOrbits(
            Field<E> field, List<Matrix<E>> generators, InfiniteOrderSearch search, Progress progress) {
        int n = generators.get(0).rowCount();
        List<Search<E>> open = new ArrayList<>();
        Matrix.identity(field, n).rows().forEach(variable -> open.add(new Search<>(variable, generators)));
        List<Search<E>> closed = new ArrayList<>();
        Echelon<E> span = Echelon.of(field, n);
        for (int length = 1; !open.isEmpty(); length++) {
            progress.checkpoint();
            if (length >= FIRST_SEARCH && Integer.bitCount(length) == 1) {
                search.testProducts(length / 8);
            }
            if ((long) length * open.size() * n > MAX_ENTRIES) {
                throw AlgebraException.tooLarge(
                        "The group is too large: a variable has more than " + length + " images under it.");
            }
            for (Search<E> orbit : List.copyOf(open)) {
                if (open.contains(orbit) && orbit.advance()) {
                    closed.add(orbit);
                    orbit.forms.asList().stream()
                            .takeWhile(form -> span.rank() < n)
                            .forEach(span::add);
                    open.removeIf(
                            other -> span.reduce(other.forms.get(0)).stream().allMatch(field::isZero));
                }
            }
        }
        return closed;
    }

    List<List<E>> forms() {
        return forms;
    }

    /** How each generator permutes the forms. */
    List<Permutation> permutations() {
        return permutations;
    }

    /** The numbers of forms that are a basis, so that their images determine an element. */
    int[] base() {
        return base.clone();
    }

    /** The matrix that takes the base to the forms with these numbers. */
    Matrix<E> matrix(int[] baseImages) {
        return baseInverse.times(rows(baseInverse.field(), baseImages));
    }

    Matrix<E> matrix(Permutation element) {
        return matrix(IntStream.of(base).map(element::image).toArray());
    }

    private Matrix<E> rows(Field<E> field, int[] numbers) {
        return Matrix.of(field, IntStream.of(numbers).mapToObj(forms::get).toList());
    }
}
