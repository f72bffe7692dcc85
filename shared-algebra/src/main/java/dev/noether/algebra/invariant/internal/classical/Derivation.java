package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** A linear vector field with integer coefficients. */
record Derivation(List<Derivation.Move> moves) {
    /** The summand factor * x_to * d/dx_from. */
    record Move(int from, int to, int factor) {}

    Derivation minus(Derivation other) {
        return new Derivation(Stream.concat(
                        moves.stream(),
                        other.moves.stream().map(move -> new Move(move.from(), move.to(), -move.factor())))
                .toList());
    }

    /** Gives the terms of the image of a monomial, by changing its exponents in place and putting them back. */
    void apply(int[] exponents, ObjLongConsumer<int[]> terms) {
        for (Move move : moves) {
            int exponent = exponents[move.from()];
            if (exponent > 0) {
                exponents[move.from()]--;
                exponents[move.to()]++;
                terms.accept(exponents, (long) exponent * move.factor());
                exponents[move.to()]--;
                exponents[move.from()]++;
            }
        }
    }

    <E> boolean kills(Polynomial<E> f, Progress progress) {
        Field<E> field = f.ring().field();
        PolynomialBuilder<E> image = f.ring().builder();
        for (int i = 0; i < f.size(); i++) {
            progress.checkpoint();
            E coefficient = f.coefficient(i);
            apply(
                    f.monomial(i).exponents(),
                    (term, factor) -> image.add(field.multiply(coefficient, field.of(factor)), Monomial.of(term)));
        }
        return image.build().isZero();
    }

    /** The direction of the field at a point modulo a prime. */
    int[] at(int[] point, int prime) {
        int[] direction = new int[point.length];
        for (Move move : moves) {
            direction[move.from()] =
                    Math.floorMod(direction[move.from()] + (long) move.factor() * point[move.to()], prime);
        }
        return direction;
    }
}
