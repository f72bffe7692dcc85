package dev.noether.algebra.groebner.internal.kernel;

import dev.noether.algebra.internal.arithmetic.Modulus;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on 64-bit vector products. It takes two vectors of lanes at a time, so the multipliers stay in registers. */
final class VectorKernel implements BlockKernel {
    static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.length() > LANES / 2 ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

    @Override
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        int[] coefficients = term.coefficients;
        int offset = term.offset;
        LongVector folds = LongVector.broadcast(SPECIES, fold);
        for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
            LongVector low = LongVector.fromArray(SPECIES, block, term.multipliers + lane);
            LongVector high = LongVector.fromArray(SPECIES, block, term.multipliers + lane + WIDTH);
            for (int i = from; i < to; i++) {
                int cell = cells[i] + lane;
                LongVector coefficient = LongVector.broadcast(SPECIES, (long) coefficients[i - offset]);
                LongVector x = low.mul(coefficient).add(LongVector.fromArray(SPECIES, block, cell));
                LongVector y = high.mul(coefficient).add(LongVector.fromArray(SPECIES, block, cell + WIDTH));
                x.sub(x.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, cell);
                y.sub(y.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, cell + WIDTH);
            }
        }
    }

    // Written out in full: a helper that the JIT declined to inline would box every vector.
    @Override
    public void addFour(long[] block, int[] cells, int from, int to, long fold, Term a, Term b, Term c, Term d) {
        int[] rowA = a.coefficients;
        int[] rowB = b.coefficients;
        int[] rowC = c.coefficients;
        int[] rowD = d.coefficients;
        int offsetA = a.offset;
        int offsetB = b.offset;
        int offsetC = c.offset;
        int offsetD = d.offset;
        LongVector folds = LongVector.broadcast(SPECIES, fold);
        for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
            LongVector lowA = LongVector.fromArray(SPECIES, block, a.multipliers + lane);
            LongVector lowB = LongVector.fromArray(SPECIES, block, b.multipliers + lane);
            LongVector lowC = LongVector.fromArray(SPECIES, block, c.multipliers + lane);
            LongVector lowD = LongVector.fromArray(SPECIES, block, d.multipliers + lane);
            LongVector highA = LongVector.fromArray(SPECIES, block, a.multipliers + lane + WIDTH);
            LongVector highB = LongVector.fromArray(SPECIES, block, b.multipliers + lane + WIDTH);
            LongVector highC = LongVector.fromArray(SPECIES, block, c.multipliers + lane + WIDTH);
            LongVector highD = LongVector.fromArray(SPECIES, block, d.multipliers + lane + WIDTH);
            for (int i = from; i < to; i++) {
                int cell = cells[i] + lane;
                LongVector ca = LongVector.broadcast(SPECIES, (long) rowA[i - offsetA]);
                LongVector cb = LongVector.broadcast(SPECIES, (long) rowB[i - offsetB]);
                LongVector cc = LongVector.broadcast(SPECIES, (long) rowC[i - offsetC]);
                LongVector cd = LongVector.broadcast(SPECIES, (long) rowD[i - offsetD]);
                LongVector x = lowA.mul(ca)
                        .add(lowB.mul(cb))
                        .add(lowC.mul(cc))
                        .add(lowD.mul(cd))
                        .add(LongVector.fromArray(SPECIES, block, cell));
                LongVector y = highA.mul(ca)
                        .add(highB.mul(cb))
                        .add(highC.mul(cc))
                        .add(highD.mul(cd))
                        .add(LongVector.fromArray(SPECIES, block, cell + WIDTH));
                x.sub(x.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, cell);
                y.sub(y.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, cell + WIDTH);
            }
        }
    }
}
