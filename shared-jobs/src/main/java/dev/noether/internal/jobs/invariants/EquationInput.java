package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.AlgebraicGroup;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.PolynomialReader;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.input.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The equations and the matrix of an algebraic group. They have variables of their own, and share the input's field. */
final class EquationInput {
    private static final String PATH = "group/algebraic/";
    private static final String POINTER = "/input/" + PATH;

    private final int rows;
    private final Polynomials<?> read;

    /** Over the field named, or else the smallest that holds them. */
    EquationInput(GroupInput.Algebraic given, Optional<String> field, Function<RingInput, PolynomialReader> reader) {
        rows = given.matrix().size();
        List<Source> sources = new ArrayList<>(List.of(Source.of(PATH + "equations", given.equations())));
        IntStream.range(0, rows)
                .forEach(i -> sources.add(Source.of(rowPath(i), given.matrix().get(i))));
        read = reader.apply(new RingInput(Optional.of(given.variables()), field, Optional.empty()))
                .read(sources);
    }

    /** With plain names and a square matrix. */
    static GroupInput.Algebraic checked(GroupInput.Algebraic given) {
        int n = given.matrix().size();
        if (n == 0 || given.matrix().stream().anyMatch(row -> row.size() != n)) {
            throw Refusal.invalid(
                    POINTER + "matrix", "The matrix must be square, with a row for each variable that it acts on.");
        }
        List<String> names = VariableNames.declared(given.variables(), POINTER + "variables");
        if (names.isEmpty()) {
            throw Refusal.invalid(
                    POINTER + "variables",
                    "List the coordinates of the group. A finite group is given by \"matrices\".");
        }
        return new GroupInput.Algebraic(names, given.equations(), given.matrix());
    }

    private static String rowPath(int row) {
        return PATH + "matrix/" + row;
    }

    /** The n for which the field is QQ(E(n)), or 1. */
    int rootOfUnity() {
        return read.ring()
                .field()
                .powerBasis()
                .map(basis -> basis.conductor().orElse(1))
                .orElse(1);
    }

    GroupInput.Algebraic normalised() {
        return new GroupInput.Algebraic(
                read.ring().variables(),
                read.texts(PATH + "equations"),
                IntStream.range(0, rows).mapToObj(i -> read.texts(rowPath(i))).toList());
    }

    /** Of a normalised input. */
    static <E> AlgebraicGroup<E> group(GroupInput.Algebraic normal, Field<E> field) {
        PolynomialRing<E> ring = PolynomialRing.of(field, normal.variables());
        Function<List<String>, List<Polynomial<E>>> parse = texts ->
                texts.stream().map(text -> Polynomials.reread(ring, text)).toList();
        return new AlgebraicGroup<>(
                ring,
                parse.apply(normal.equations()),
                normal.matrix().stream().map(parse).toList());
    }
}
