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
    public byte[] toBytes() {
        Encoder out = new Encoder().number(prime).flag(vectors.isPresent());
        vectors.ifPresent(rows -> out.list(Arrays.asList(rows), out::numbers));
        return out.toBytes();
    }

    public static Image fromBytes(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Image(
                in.number(), in.flag() ? Optional.of(in.list(in::numbers).toArray(int[][]::new)) : Optional.empty());
    }
}
