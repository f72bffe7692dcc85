package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.group.Permutation;
import java.util.List;

/**
 * The sum of the images of a product under a group, nested as in Horner's scheme: each stage sums over the orbit of one
 * factor under the stabiliser of those before it.
 */
record OrbitSum(List<Stage> stages) implements Quantity {
    record Stage(Quantity factor, int exponent, List<Permutation> transversal) {}

    @Override
    public <T> T at(Values<T> values) {
        return from(0, values);
    }

    long terms() {
        return stages.stream().mapToLong(stage -> stage.transversal.size()).reduce(1, (a, b) -> a * b);
    }

    private <T> T from(int index, Values<T> values) {
        Stage stage = stages.get(index);
        return values.sum(stage.transversal.stream().map(t -> {
            Values<T> moved = values.through(t::image);
            T power = moved.power(stage.factor.at(moved), stage.exponent);
            return index + 1 == stages.size() ? power : values.arithmetic().multiply(power, from(index + 1, moved));
        }));
    }
}
