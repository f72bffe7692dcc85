package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A function on a torus: the product of its coordinates to these powers, or the negative of that. */
public record Eigenvalue(List<Integer> weight, boolean negated) {
    public static Eigenvalue one(int rank) {
        return new Eigenvalue(Collections.nCopies(rank, 0), false);
    }

    public static Eigenvalue coordinate(int rank, int index) {
        return new Eigenvalue(
                IntStream.range(0, rank).mapToObj(i -> i == index ? 1 : 0).toList(), false);
    }

    /** This times a power of the other. */
    public Eigenvalue times(Eigenvalue other, int exponent) {
        return new Eigenvalue(
                IntStream.range(0, weight.size())
                        .mapToObj(i -> weight.get(i) + exponent * other.weight.get(i))
                        .toList(),
                negated ^ (other.negated && exponent % 2 != 0));
    }

    public Eigenvalue negate() {
        return new Eigenvalue(weight, !negated);
    }

    public boolean isConstant() {
        return weight.stream().allMatch(w -> w == 0);
    }

    void write(Encoder out) {
        out.numbers(weight).flag(negated);
    }

    static Eigenvalue read(Decoder in) {
        return new Eigenvalue(in.list(in::number), in.flag());
    }
}
