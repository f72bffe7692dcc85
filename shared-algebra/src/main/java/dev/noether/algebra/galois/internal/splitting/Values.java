package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.internal.arithmetic.Arithmetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What the variables of an invariant stand for.
 *
 * @param <T> the type of the values
 */
record Values<T>(Arithmetic<T> arithmetic, T one, IntFunction<T> variables) {
    /** A node of a forest has the product of its children; the leaves come last. */
    static <T> Values<T> ofForest(Arithmetic<T> arithmetic, T one, int[] parents, List<T> leaves) {
        List<T> values = new ArrayList<>(Collections.nCopies(parents.length - leaves.size(), one));
        values.addAll(leaves);
        for (int node = parents.length - 1; node >= 0; node--) {
            if (parents[node] >= 0) {
                values.set(parents[node], arithmetic.multiply(values.get(parents[node]), values.get(node)));
            }
        }
        return new Values<>(arithmetic, one, values::get);
    }

    T get(int variable) {
        return variables.apply(variable);
    }

    /** With the value of variable {@code map(i)} for variable i. */
    Values<T> through(IntUnaryOperator map) {
        return new Values<>(arithmetic, one, variable -> get(map.applyAsInt(variable)));
    }

    T sum(Stream<T> terms) {
        return terms.reduce(arithmetic::add).orElseThrow();
    }

    T product(Stream<T> factors) {
        return factors.reduce(arithmetic::multiply).orElse(one);
    }

    T power(T base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        T half = power(base, exponent / 2);
        T square = arithmetic.multiply(half, half);
        return exponent % 2 == 0 ? square : arithmetic.multiply(square, base);
    }
}
