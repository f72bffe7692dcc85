package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads generators that are given as cycles or as lists of images. */
public final class PermutationInput {
    private static final Pattern COLUMN = Pattern.compile("at column (\\d+)");
    private static final Pattern IMAGES = Pattern.compile("\\[[\\d\\s,]*]");

    private static final int WORK_PER_GENERATOR = 10;
    private static final int BYTES_PER_CHARACTER = 40;
    private static final double POINTS_PER_UNIT = 8;

    private PermutationInput() {}

    /**
     * At least one permutation, all of one degree.
     *
     * @param leastDegree a lower bound where no degree is stated
     * @param pointer to the object with the fields permutations and degree
     */
    public static List<Permutation> read(
            List<Json> generators, Optional<Integer> stated, int leastDegree, String pointer) {
        String listed = pointer + "/permutations/";
        List<String> cycles = new ArrayList<>();
        int largest = leastDegree;
        for (int i = 0; i < generators.size(); i++) {
            String place = listed + i;
            Json generator = generators.get(i);
            String text = generator.scalar().orElse("").strip();
            Budget.charge(WORK_PER_GENERATOR + text.length(), (double) BYTES_PER_CHARACTER * text.length());
            if (generator instanceof Json.Arr || IMAGES.matcher(text).matches()) {
                int[] images = images(generator, place);
                cycles.add(blaming(place, () -> Permutation.of(images)).toString());
                largest = Math.max(largest, images.length);
            } else {
                cycles.add(text);
                largest = Math.max(largest, blaming(place, () -> Permutation.largestPoint(text)));
            }
        }
        int degree = stated.orElse(largest);
        if (degree < 1) {
            throw Refusal.invalid(pointer + "/degree", "Give the number of points, at least 1, as \"degree\".");
        }
        VariableNames.requireCount(degree, pointer);
        Budget.charge(cycles.size() * (degree / POINTS_PER_UNIT), cycles.size() * (double) degree * Integer.BYTES);
        return cycles.isEmpty()
                ? List.of(Permutation.identity(degree))
                : IntStream.range(0, cycles.size())
                        .mapToObj(i -> blaming(listed + i, () -> Permutation.parse(cycles.get(i), degree)))
                        .toList();
    }

    private static int[] images(Json generator, String pointer) {
        List<Json> items = generator instanceof Json.Arr array
                ? array.items()
                : Json.Arr.ofStrings(Pattern.compile("\\d+")
                                .matcher(generator.scalar().orElseThrow())
                                .results()
                                .map(MatchResult::group)
                                .toList())
                        .items();
        int[] images = new int[items.size()];
        for (int i = 0; i < images.length; i++) {
            images[i] = Binder.bind(items.get(i), Integer.class, pointer + "/" + i) - 1;
            if (images[i] < 0 || images[i] >= images.length) {
                throw Refusal.invalid(
                        pointer + "/" + i,
                        "A list of images holds each of 1 to " + images.length
                                + " once. Points count from 1, and a cycle is a string such as \"(1,2,3)\".");
            }
        }
        return images;
    }

    private static <T> T blaming(String pointer, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException fault) {
            String cause = String.valueOf(fault.getMessage());
            Matcher column = COLUMN.matcher(cause);
            throw new Refusal(
                    ErrorCode.INVALID_INPUT,
                    "This is no permutation: " + cause + ".",
                    pointer,
                    column.find() ? OptionalInt.of(Integer.parseInt(column.group(1))) : OptionalInt.empty());
        }
    }
}
