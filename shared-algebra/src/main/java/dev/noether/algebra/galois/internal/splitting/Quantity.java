package dev.noether.algebra.galois.internal.splitting;

import java.util.List;
import java.util.stream.IntStream;

/** A polynomial with integer coefficients, kept as the way to evaluate it. */
interface Quantity {
    <T> T at(Values<T> values);

    /** The product of some variables. */
    record Product(List<Integer> variables) implements Quantity {
        @Override
        public <T> T at(Values<T> values) {
            return values.product(variables.stream().map(values::get));
        }
    }

    /** The sum of the first variables. */
    record Sum(int count) implements Quantity {
        @Override
        public <T> T at(Values<T> values) {
            return values.sum(IntStream.range(0, count).mapToObj(values::get));
        }
    }
}
