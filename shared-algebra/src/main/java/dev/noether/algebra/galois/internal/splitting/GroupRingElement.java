package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.internal.arithmetic.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A resolvent in the group ring of a cyclic group, where it needs no root of unity. For a group of order 2 there is only
 * the difference of the two coefficients.
 */
record GroupRingElement<T>(Arithmetic<T> arithmetic, List<T> coefficients) {
    /** From a coefficient for each element of the group. */
    static <T> GroupRingElement<T> of(Arithmetic<T> arithmetic, List<T> all) {
        return new GroupRingElement<>(
                arithmetic, all.size() == 2 ? List.of(arithmetic.subtract(all.get(0), all.get(1))) : all);
    }

    static <T> GroupRingElement<T> product(List<GroupRingElement<T>> factors) {
        return factors.stream().reduce(GroupRingElement::times).orElseThrow();
    }

    private GroupRingElement<T> times(GroupRingElement<T> other) {
        int n = coefficients.size();
        return new GroupRingElement<>(
                arithmetic,
                IntStream.range(0, n)
                        .mapToObj(k -> IntStream.range(0, n)
                                .mapToObj(i -> arithmetic.multiply(
                                        coefficients.get(i), other.coefficients.get((k + n - i) % n)))
                                .reduce(arithmetic::add)
                                .orElseThrow())
                        .toList());
    }

    /** The resolvent for the character's multiple by a unit. */
    GroupRingElement<T> forMultiple(int unit) {
        List<T> moved = new ArrayList<>(coefficients);
        for (int k = 0; k < moved.size(); k++) {
            moved.set(k * unit % moved.size(), coefficients.get(k));
        }
        return new GroupRingElement<>(arithmetic, moved);
    }

    /** The part on the subgroup of a prime order. */
    GroupRingElement<T> onSubgroup(int prime) {
        int step = coefficients.size() / prime;
        return step <= 1
                ? this
                : of(
                        arithmetic,
                        IntStream.range(0, prime)
                                .mapToObj(k -> coefficients.get(k * step))
                                .toList());
    }
}
