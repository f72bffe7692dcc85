package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.linear.Matrix;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.stream.IntStream;

/** The images of a group's generators: square matrices of one size, where a number stands for one of size 1. */
public final class TargetInput {
    public static final String POINTER = "/input/target";

    /** For each image, its rows. */
    private final List<List<Source>> images;

    private TargetInput(List<List<Source>> images) {
        this.images = images;
    }

    /** Checks the shape. */
    public static TargetInput of(List<Json> target) {
        if (target.isEmpty()) {
            throw Refusal.invalid(POINTER, "Give one image for each generator of the group: a matrix, or a number.");
        }
        List<List<Source>> images = IntStream.range(0, target.size())
                .mapToObj(g -> rows(target.get(g), "target/" + g))
                .toList();
        int size = images.get(0).size();
        for (int g = 0; g < images.size(); g++) {
            if (images.get(g).size() != size
                    || images.get(g).stream().anyMatch(row -> row.texts().size() != size)) {
                throw Refusal.invalid(
                        POINTER + "/" + g,
                        "The images must be square matrices of one size, here " + size + " by " + size + ".");
            }
        }
        return new TargetInput(images);
    }

    private static List<Source> rows(Json image, String path) {
        if (image.scalar().isPresent()) {
            return List.of(new Source(path, List.of(image.scalar().get()), false, true));
        }
        List<Json> rows = items(image, path);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> row(rows.get(i), path + "/" + i))
                .toList();
    }

    private static Source row(Json row, String path) {
        return Source.numbers(
                path,
                items(row, path).stream()
                        .map(entry -> entry.scalar().orElseThrow(() -> misshapen(path)))
                        .toList());
    }

    private static List<Json> items(Json list, String path) {
        if (list instanceof Json.Arr array && !array.items().isEmpty()) {
            return array.items();
        }
        throw misshapen(path);
    }

    private static Refusal misshapen(String path) {
        return Refusal.invalid("/input/" + path, "Each image is a number, or a matrix as a list of rows of numbers.");
    }

    public Source[] sources() {
        return images.stream().flatMap(List::stream).toArray(Source[]::new);
    }

    /** From polynomials that were read with the {@link #sources()}. */
    public <E> List<Matrix<E>> matrices(Polynomials<E> read) {
        return images.stream()
                .map(rows -> Matrix.of(
                        read.ring().field(),
                        rows.stream().map(row -> read.numbers(row.path())).toList()))
                .toList();
    }

    <E> List<Json> normalised(Polynomials<E> read) {
        Field<E> field = read.ring().field();
        return matrices(read).stream()
                .<Json>map(matrix -> matrix.rowCount() == 1
                        ? new Json.Str(field.format(matrix.get(0, 0)))
                        : new Json.Arr(matrix.rows().stream()
                                .<Json>map(row -> Json.Arr.ofStrings(
                                        row.stream().map(field::format).toList()))
                                .toList()))
                .toList();
    }
}
