package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.modular.WordMethod;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.internal.PolynomialCodec;
import java.util.Arrays;
import java.util.List;

/** The sums of a {@link WeylIntegral}, one for each multidegree, modulo a prime that holds the grid's roots of unity. */
public record GridSum(Grid grid, List<Eigenvalue> roots, List<List<Eigenvalue>> summands, List<Monomial> degrees)
        implements WordMethod<Integer> {
    @Override
    public int rootOrder() {
        return (int) grid.orders().stream().mapToLong(order -> order).reduce(2, Primes::lcm);
    }

    /** About how many multiplications one prime takes. */
    double steps() {
        double each = (double) (roots.size() + 1) * grid.orders().size() + (double) degrees.size() * summands.size();
        for (int s = 0; s < summands.size(); s++) {
            each += summands.get(s).size()
                    * ((double) highestDegree(s) + grid.orders().size());
        }
        return grid.size() + grid.visited() * each;
    }

    private int highestDegree(int summand) {
        return degrees.stream()
                .mapToInt(degree -> degree.exponent(summand))
                .max()
                .orElse(0);
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        Sums sums = new Sums(prime);
        grid.forEach((point, orbit) -> {
            progress.checkpoint();
            sums.add(point, orbit);
        });
        return new ResidueVector<>(degrees.size(), sums.averages());
    }

    private final class Sums {
        private final Modulus modulus;
        private final int[] powers = new int[rootOrder()];
        private final long[][] rootExponents = exponents(roots);
        private final List<long[][]> summandExponents =
                summands.stream().map(this::exponents).toList();

        /** For each summand, the complete symmetric polynomials in its eigenvalues at the current point. */
        private final long[][] complete = new long[summands.size()][];

        private final long[] totals = new long[degrees.size()];
        private long volume;

        Sums(int prime) {
            modulus = new Modulus(prime);
            int root = new SmallPrimeField(prime).rootOfUnity(powers.length);
            Arrays.setAll(powers, k -> k == 0 ? 1 : Residues.multiply(powers[k - 1], root, prime));
            Arrays.setAll(complete, s -> new long[highestDegree(s) + 1]);
        }

        /** Each eigenvalue as an affine function from points to exponents of the root, its constant last. */
        private long[][] exponents(List<Eigenvalue> values) {
            int rank = grid.orders().size();
            long[][] rows = new long[values.size()][rank + 1];
            for (int v = 0; v < rows.length; v++) {
                for (int i = 0; i < rank; i++) {
                    int order = grid.orders().get(i);
                    rows[v][i] = (long) Math.floorMod(values.get(v).weight().get(i), order) * (powers.length / order);
                }
                rows[v][rank] = values.get(v).negated() ? powers.length / 2 : 0;
            }
            return rows;
        }

        private long value(long[] exponents, int[] point) {
            long exponent = exponents[point.length];
            for (int i = 0; i < point.length; i++) {
                exponent += exponents[i] * point[i];
            }
            return powers[(int) (exponent % powers.length)];
        }

        void add(int[] point, int orbit) {
            long density = orbit;
            for (long[] root : rootExponents) {
                density = modulus.residue(density * (modulus.prime() + 1L - value(root, point)));
            }
            volume += density;
            for (int s = 0; s < complete.length; s++) {
                fill(complete[s], summandExponents.get(s), point);
            }
            for (int d = 0; d < totals.length; d++) {
                long product = density;
                for (int s = 0; s < complete.length; s++) {
                    int degree = degrees.get(d).exponent(s);
                    product = degree == 0 ? product : modulus.residue(product * complete[s][degree]);
                }
                totals[d] += product;
            }
        }

        private void fill(long[] series, long[][] eigenvalues, int[] point) {
            Arrays.fill(series, 0);
            series[0] = 1;
            for (long[] eigenvalue : eigenvalues) {
                long value = value(eigenvalue, point);
                for (int d = 1; d < series.length; d++) {
                    series[d] = modulus.residue(series[d] + value * series[d - 1]);
                }
            }
        }

        int[] averages() {
            long scale = Residues.inverse(modulus.residue(volume), modulus.prime());
            return Arrays.stream(totals)
                    .mapToInt(total -> modulus.residue(modulus.residue(total) * scale))
                    .toArray();
        }
    }

    @Override
    public void write(Encoder out) {
        out.text(grid.symmetry().name()).numbers(grid.orders()).list(roots, root -> root.write(out));
        out.list(summands, summand -> out.list(summand, value -> value.write(out)));
        PolynomialCodec.write(degrees, out);
    }

    public static GridSum read(Decoder in) {
        return new GridSum(
                new Grid(Grid.Symmetry.valueOf(in.text()), in.list(in::number)),
                in.list(() -> Eigenvalue.read(in)),
                in.list(() -> in.list(() -> Eigenvalue.read(in))),
                PolynomialCodec.readMonomialList(in));
    }
}
