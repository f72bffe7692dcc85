package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Checks that images of a group's generators define a representation, and otherwise finds a word that shows why not. */
final class Homomorphism<E> {
    /** So many elements are visited in search of a short word. */
    private static final int SHORT_SEARCH = 2_000;

    private final List<Matrix<E>> generators;
    private final List<Matrix<E>> images;
    private final Progress progress;

    /** A product of generators, numbered from 1, with its value and its image. */
    private record Word<E>(List<Integer> letters, Matrix<E> value, Matrix<E> image) {
        Word<E> times(Word<E> other) {
            return new Word<>(
                    Stream.concat(letters.stream(), other.letters.stream()).toList(),
                    value.times(other.value),
                    image.times(other.image));
        }
    }

    private Homomorphism(List<Matrix<E>> generators, List<Matrix<E>> images, Progress progress) {
        this.generators = generators;
        this.images = images;
        this.progress = progress;
    }

    /** The group on its own variables and the duals of the target's. It has the group's order just for a homomorphism. */
    static <E> MatrixRepresentation<E> graph(LinearGroup<E> group, List<Matrix<E>> images, Progress progress) {
        List<Matrix<E>> generators = group.generators();
        if (images.size() != generators.size()) {
            throw AlgebraException.invalid("Give one image for each generator of the group: " + generators.size()
                    + ", not " + images.size() + "."
                    + group.asPermutations()
                            .map(permutations -> " The generators are " + permutations.generators() + ".")
                            .orElse(""));
        }
        Homomorphism<E> check = new Homomorphism<>(generators, images, progress);
        check.searchShortWords();
        return check.finiteGraph()
                .filter(graph -> graph.order().equals(group.order()))
                .orElseThrow(check::refusalByRandomWords);
    }

    private Optional<MatrixRepresentation<E>> finiteGraph() {
        List<Matrix<E>> blocks = Matrices.withDuals(generators, images);
        Field<E> field = blocks.get(0).field();
        try {
            return Optional.of(new MatrixRepresentation<>(
                    field, blocks, new InfiniteOrderSearch(field, blocks, progress), progress));
        } catch (AlgebraException refused) {
            if (refused.fault() != Fault.INFINITE_GROUP) {
                throw refused;
            }
            return Optional.empty();
        }
    }

    private Word<E> letter(int g) {
        return new Word<>(List.of(g + 1), generators.get(g), images.get(g));
    }

    private Word<E> empty() {
        return new Word<>(List.of(), generators.get(0).power(0), images.get(0).power(0));
    }

    private void searchShortWords() {
        List<Word<E>> queue = new ArrayList<>(List.of(empty()));
        Map<Matrix<E>, Word<E>> seen = new HashMap<>(Map.of(empty().value(), empty()));
        for (int next = 0; next < queue.size() && queue.size() < SHORT_SEARCH; next++) {
            for (int g = 0; g < generators.size(); g++) {
                progress.checkpoint();
                Word<E> word = queue.get(next).times(letter(g));
                Word<E> known = seen.putIfAbsent(word.value(), word);
                if (known == null) {
                    queue.add(word);
                } else if (!known.image().equals(word.image())) {
                    List<Integer> letters = new ArrayList<>(word.letters());
                    known.letters().forEach(letter -> letters.add(word.letters().size(), -letter));
                    throw refusal(text(letters));
                }
            }
        }
    }

    /** For images known to be no homomorphism: raises ever longer random words to their orders in the group. */
    private AlgebraException refusalByRandomWords() {
        Random random = new Random(1);
        Word<E> identity = empty();
        for (int trial = 0; ; trial++) {
            Word<E> word = random.ints(1 + (int) Math.sqrt(trial), 0, generators.size())
                    .mapToObj(this::letter)
                    .reduce(identity, Word::times);
            int order = 1;
            for (Matrix<E> power = word.value(); !power.equals(identity.value()); power = power.times(word.value())) {
                progress.checkpoint();
                order++;
            }
            if (!word.image().power(order).equals(identity.image())) {
                return refusal("(" + text(word.letters()) + ")^" + order);
            }
        }
    }

    /** A negative letter is an inverse. */
    private static String text(List<Integer> letters) {
        List<String> powers = new ArrayList<>();
        int run = 0;
        for (int k = 0; k < letters.size(); k++) {
            int letter = letters.get(k);
            run += Integer.signum(letter);
            if (k + 1 == letters.size() || letters.get(k + 1) != letter) {
                powers.add("g" + Math.abs(letter) + (run == 1 ? "" : "^" + run));
                run = 0;
            }
        }
        return String.join("*", powers);
    }

    private static AlgebraException refusal(String word) {
        return AlgebraException.invalid(
                "The target is no homomorphism: in the generators' matrices g1, g2, ... the product " + word
                        + " is the identity, but the same product of their images is not.");
    }
}
