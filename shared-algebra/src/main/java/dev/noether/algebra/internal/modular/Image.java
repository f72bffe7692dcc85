package dev.noether.algebra.internal.modular;

import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import java.util.Arrays;
import java.util.Optional;

/**
 * A problem's result at one prime.
 *
 * @param vectors for each vector of the result, the balanced coordinates of one entry after another; nothing if the
 *     result has another shape here than at the pilot prime
 */
public record Image(int prime, Optional<int[][]> vectors) {
    public void write(Encoder out) {
        out.number(prime).flag(vectors.isPresent());
        vectors.ifPresent(rows -> out.list(Arrays.asList(rows), out::words));
    }

    public static Image read(Decoder in) {
        return new Image(
                in.number(), in.flag() ? Optional.of(in.list(in::words).toArray(int[][]::new)) : Optional.empty());
    }
}
