package dev.noether.algebra.groebner.internal.kernel;

import dev.noether.algebra.internal.arithmetic.Modulus;

/** The kernel in plain Java, for JVMs without the vector module and for the time until the JIT has compiled that. */
final class ScalarKernel implements BlockKernel {
    private final Width width;

    ScalarKernel(Width width) {
        this.width = width;
    }

    @Override
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        for (int i = from; i < to; i++) {
            addToColumn(block, width.place(cells[i]), fold, term.multipliers, term.coefficients[i - term.offset]);
        }
    }

    private void addToColumn(long[] block, int place, long fold, int multipliers, long coefficient) {
        for (int lane = 0; lane < width.lanes; lane++) {
            long sum = block[place + lane] + coefficient * block[multipliers + lane];
            block[place + lane] = sum - (sum >> Modulus.FOLD_BITS) * fold;
        }
    }

    @Override
    public void addFour(long[] block, int[] cells, int from, int to, long fold, Term a, Term b, Term c, Term d) {
        int lanes = width.lanes;
        for (int i = from; i < to; i++) {
            int place = width.place(cells[i]);
            long ca = a.coefficients[i - a.offset];
            long cb = b.coefficients[i - b.offset];
            long cc = c.coefficients[i - c.offset];
            long cd = d.coefficients[i - d.offset];
            for (int lane = 0; lane < lanes; lane++) {
                long sum = block[place + lane]
                        + ca * block[a.multipliers + lane]
                        + cb * block[b.multipliers + lane]
                        + cc * block[c.multipliers + lane]
                        + cd * block[d.multipliers + lane];
                block[place + lane] = sum - (sum >> Modulus.FOLD_BITS) * fold;
            }
        }
    }
}
