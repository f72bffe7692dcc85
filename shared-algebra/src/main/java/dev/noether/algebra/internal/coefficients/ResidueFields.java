package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.util.Arrays;
import java.util.List;

/** The maps from a number field to all its residue fields at one prime, and the way back from the images. */
public final class ResidueFields {
    private final Generator generator;
    private final ModularPolynomials ring;
    private final List<int[]> factors;

    /** At an unramified prime. */
    public ResidueFields(Generator generator, int prime) {
        this.generator = generator;
        ring = new ModularPolynomials(prime);
        factors = generator.degree() == 1 ? List.of(new int[] {0, 1}) : generator.factorsModulo(ring);
    }

    public int count() {
        return factors.size();
    }

    /** The maps ascend by the degree of their targets. */
    public ResidueMap<?> map(int index) {
        return ResidueMap.of(ring, factors.get(index));
    }

    /** The balanced coordinates of vectors, from those of their images under each map, by Chinese remainders. */
    public int[][] combine(List<int[][]> images) {
        if (count() == 1) {
            return images.get(0);
        }
        Modulus modulus = new Modulus(ring.p());
        int[] minimal = generator.modulo(ring).orElseThrow();
        List<int[][]> lifts = factors.stream()
                .map(factor -> liftedBasis(factor, minimal, modulus))
                .toList();
        int[][] combined = new int[images.get(0).length][];
        Arrays.setAll(
                combined, v -> combine(images.stream().map(image -> image[v]).toList(), lifts, modulus));
        return combined;
    }

    private int[] combine(List<int[]> images, List<int[][]> lifts, Modulus modulus) {
        int degree = generator.degree();
        int entries = images.get(0).length / lifts.get(0).length;
        int[] coordinates = new int[entries * degree];
        for (int entry = 0; entry < entries; entry++) {
            long[] sums = new long[degree];
            for (int map = 0; map < count(); map++) {
                int[][] lift = lifts.get(map);
                for (int k = 0; k < lift.length; k++) {
                    modulus.addMultiple(sums, lift[k], images.get(map)[entry * lift.length + k]);
                }
            }
            System.arraycopy(modulus.reduce(sums), 0, coordinates, entry * degree, degree);
        }
        return coordinates;
    }

    /** For each k, the polynomial that is x^k modulo this factor and 0 modulo the others. */
    private int[][] liftedBasis(int[] factor, int[] minimal, Modulus modulus) {
        int[] others = ring.quotient(minimal, factor);
        int[] power = ring.inverseModulo(others, factor);
        int[][] basis = new int[factor.length - 1][];
        for (int k = 0; k < basis.length; k++) {
            basis[k] = Arrays.stream(ring.multiply(power, others))
                    .map(modulus::reduce)
                    .toArray();
            power = ring.multiplyModulo(power, new int[] {0, 1}, factor);
        }
        return basis;
    }
}
