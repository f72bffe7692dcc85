package dev.noether.algebra.group.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.modular.WordMethod;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The first coefficients of Molien's series, modulo a prime that holds the eigenvalues.
 *
 * @param counts for each list of exponents of E(exponent), how many elements have those eigenvalues
 * @param twists how many at the end of each list belong to a second space, whose trace weights the term
 */
public record MolienSum(int exponent, Map<List<Integer>, Long> counts, int twists, int length)
        implements WordMethod<Integer> {
    @Override
    public int rootOrder() {
        return exponent;
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        int root = new SmallPrimeField(prime).rootOfUnity(exponent);
        int[] sum = new int[length];
        counts.forEach((exponents, count) -> {
            progress.checkpoint();
            int[] eigenvalues = exponents.stream()
                    .mapToInt(e -> Residues.power(root, e, prime))
                    .toArray();
            // Entry k is the complete symmetric polynomial of the current degree in the first k + 1 eigenvalues.
            long[] complete = new long[eigenvalues.length - twists];
            long trace = twists == 0
                    ? 1
                    : Arrays.stream(eigenvalues)
                                    .skip(complete.length)
                                    .asLongStream()
                                    .sum()
                            % prime;
            Arrays.fill(complete, count % prime * trace % prime);
            for (int degree = 0; degree < length; degree++) {
                sum[degree] = Residues.add(sum[degree], (int) complete[complete.length - 1], prime);
                long previous = 0;
                for (int k = 0; k < complete.length; k++) {
                    previous = (previous + complete[k] * eigenvalues[k]) % prime;
                    complete[k] = previous;
                }
            }
        });
        long order = counts.values().stream().mapToLong(Long::longValue).sum();
        int scale = Residues.inverse((int) (order % prime), prime);
        return new ResidueVector<>(
                length,
                Arrays.stream(sum).map(c -> Residues.multiply(c, scale, prime)).toArray());
    }

    @Override
    public void write(Encoder out) {
        out.number(exponent)
                .list(counts.entrySet(), spectrum -> out.numbers(spectrum.getKey())
                        .number(spectrum.getValue()))
                .number(twists)
                .number(length);
    }

    public static MolienSum read(Decoder in) {
        int exponent = in.number();
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        in.list(() -> Map.entry(in.list(in::number), in.longNumber()))
                .forEach(spectrum -> counts.put(spectrum.getKey(), spectrum.getValue()));
        return new MolienSum(exponent, counts, in.number(), in.number());
    }
}
