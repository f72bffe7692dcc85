package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.MatrixSpace;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The functions that build matrices. */
final class MatrixFunctions {
    private static final int BYTES_PER_ENTRY = 16;

    private MatrixFunctions() {}

    static Optional<Value> of(Arguments call) {
        Value value =
                switch (call.name()) {
                    case "matrix", "intmat" -> matrix(call);
                    case "diagonalmatrix", "diagonalmat", "diagonal", "diag" -> diagonal(call);
                    case "identitymatrix", "identitymat", "unitmat" -> identity(call);
                    case "permutationmatrix" -> call.language() == Language.MACAULAY2 ? permuting(call) : null;
                    case "transpose", "transposedmat" -> transposed(call);
                    case "matrixspace", "matrixalgebra", "matrixring" -> space(call, Optional.empty());
                    case "gl", "generallineargroup" -> space(call, Optional.of("GL"));
                    case "sl", "speciallineargroup" -> space(call, Optional.of("SL"));
                    default -> null;
                };
        return Optional.ofNullable(value);
    }

    static Matrix of(List<List<Formula>> rows, Ring over) {
        List<Value> parts = new ArrayList<>(List.of(over));
        for (List<Formula> row : rows) {
            Budget.spend(row.size() / 4.0);
            parts.add(Ring.widest(row));
        }
        return new Matrix(rows, Ring.widest(parts));
    }

    static Json json(Matrix matrix) {
        matrix.rows().forEach(row -> Budget.charge(row.size(), 2.0 * BYTES_PER_ENTRY * row.size()));
        return new Json.Arr(matrix.rows().stream()
                .<Json>map(row ->
                        Json.Arr.ofStrings(row.stream().map(Formula::text).toList()))
                .toList());
    }

    static Matrix ofRows(Items rows, Scope scope) {
        return of(
                rows.items().stream().map(row -> Arguments.formulas(row, scope)).toList(), Ring.NONE);
    }

    /** A matrix, or a list of rows. */
    static Optional<Matrix> from(Value value, Scope scope) {
        if (value instanceof Items list && list.depth() == 2 && list.holdsOnly(Items.class)) {
            boolean entries = list.items().stream().allMatch(row -> ((Items) row).holdsOnly(Formula.class));
            return entries ? Optional.of(ofRows(list, scope)) : Optional.empty();
        }
        return value instanceof Matrix matrix ? Optional.of(matrix) : Optional.empty();
    }

    /** Entries row by row. */
    static Matrix filled(int rows, int columns, List<Formula> entries, Ring over, Scope scope) {
        if (rows < 1 || columns < 1 || (long) rows * columns != entries.size()) {
            throw scope.refusal(
                    "A matrix of " + rows + " by " + columns + " cannot have " + entries.size() + " entries.");
        }
        return of(
                IntStream.range(0, rows)
                        .mapToObj(i -> entries.subList(i * columns, (i + 1) * columns))
                        .toList(),
                over);
    }

    static Matrix square(int size, Value entries, Ring over, Scope scope) {
        return filled(size, size, Arguments.formulas(entries, scope), over, scope);
    }

    private static Matrix matrix(Arguments call) {
        Ring over = call.first(Ring.class).orElse(Ring.NONE);
        Value entries = call.values().stream()
                .filter(value -> value instanceof Items || value instanceof Matrix || value instanceof Ideal)
                .findFirst()
                .orElseThrow(call::misfit);
        Optional<Matrix> byRows = from(entries, call.scope());
        if (byRows.isPresent()) {
            return of(byRows.get().rows(), over);
        }
        List<Formula> flat = Arguments.formulas(entries, call.scope());
        List<Integer> shape = call.integers();
        int rows = shape.isEmpty() ? 1 : Math.max(1, shape.get(0));
        if (shape.size() == 1 && call.language() == Language.MAGMA) {
            // Magma's one number counts the columns.
            return filled(flat.size() / rows, rows, flat, over, call.scope());
        }
        return filled(rows, shape.size() > 1 ? shape.get(1) : flat.size() / rows, flat, over, call.scope());
    }

    static Matrix entrywise(int rows, int columns, Ring over, BiFunction<Integer, Integer, Formula> entry) {
        Budget.charge((double) rows * columns + rows, BYTES_PER_ENTRY * (double) rows * columns);
        return of(
                IntStream.range(0, rows)
                        .mapToObj(i -> IntStream.range(0, columns)
                                .mapToObj(j -> entry.apply(i, j))
                                .toList())
                        .toList(),
                over);
    }

    private static Matrix diagonal(List<Formula> entries, Arguments call) {
        Formula zero = Formula.atom("0");
        Ring over = call.first(Ring.class).orElse(Ring.NONE);
        return entrywise(entries.size(), entries.size(), over, (i, j) -> i.equals(j) ? entries.get(i) : zero);
    }

    private static Matrix diagonal(Arguments call) {
        List<Formula> entries = call.first(Items.class)
                .map(list -> Arguments.formulas(list, call.scope()))
                .orElseGet(() -> call.all(Formula.class));
        return diagonal(entries, call);
    }

    private static Matrix identity(Arguments call) {
        return diagonal(Collections.nCopies(Math.max(0, call.firstInteger()), Formula.atom("1")), call);
    }

    /** From the one-line notation, in which column j has its 1 in the row of the image of j. */
    private static Matrix permuting(Arguments call) {
        if (call.values().size() != 1) {
            throw call.misfit();
        }
        List<Integer> images = call.get(0) instanceof Text digits
                ? digits.content().chars().limit(10).mapToObj(c -> c - '0').toList()
                : Arguments.integers(call.get(0), call.scope());
        Formula zero = Formula.atom("0");
        Formula one = Formula.atom("1");
        return entrywise(images.size(), images.size(), Ring.NONE, (i, j) -> images.get(j) == i + 1 ? one : zero);
    }

    private static Value transposed(Arguments call) {
        if (call.get(0) instanceof Question shown) {
            return shown;
        }
        List<List<Formula>> rows =
                from(call.get(0), call.scope()).orElseThrow(call::misfit).rows();
        if (rows.isEmpty()
                || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
            throw call.misfit();
        }
        return entrywise(rows.get(0).size(), rows.size(), call.get(0).ring(), (i, j) -> rows.get(j)
                .get(i));
    }

    private static Value space(Arguments call, Optional<String> family) {
        int size = call.firstInteger();
        Ring field = call.first(Ring.class)
                .orElseGet(() -> Ring.field("GF(" + Arguments.integer(call.get(1), call.scope()) + ")"));
        return new MatrixSpace(size, field, family.map(name -> name + "(" + size + "," + field.field() + ")"));
    }
}
