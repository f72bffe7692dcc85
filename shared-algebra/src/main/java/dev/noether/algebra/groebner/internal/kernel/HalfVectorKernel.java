package dev.noether.algebra.groebner.internal.kernel;

import static dev.noether.algebra.groebner.internal.kernel.VectorKernel.SPECIES;

import dev.noether.algebra.internal.arithmetic.Modulus;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** {@link VectorKernel} for half blocks, one vector of lanes at a time. */
final class HalfVectorKernel implements BlockKernel {
    @Override
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        int[] coefficients = term.coefficients;
        int offset = term.offset;
        LongVector folds = LongVector.broadcast(SPECIES, fold);
        for (int lane = 0; lane < LANES / 2; lane += SPECIES.length()) {
            LongVector multipliers = LongVector.fromArray(SPECIES, block, term.multipliers + lane);
            for (int i = from; i < to; i++) {
                int place = BlockKernel.halved(cells[i]) + lane;
                LongVector x = multipliers
                        .mul(LongVector.broadcast(SPECIES, (long) coefficients[i - offset]))
                        .add(LongVector.fromArray(SPECIES, block, place));
                x.sub(x.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, place);
            }
        }
    }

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
        for (int lane = 0; lane < LANES / 2; lane += SPECIES.length()) {
            LongVector timesA = LongVector.fromArray(SPECIES, block, a.multipliers + lane);
            LongVector timesB = LongVector.fromArray(SPECIES, block, b.multipliers + lane);
            LongVector timesC = LongVector.fromArray(SPECIES, block, c.multipliers + lane);
            LongVector timesD = LongVector.fromArray(SPECIES, block, d.multipliers + lane);
            for (int i = from; i < to; i++) {
                int place = BlockKernel.halved(cells[i]) + lane;
                LongVector x = timesA.mul(LongVector.broadcast(SPECIES, (long) rowA[i - offsetA]))
                        .add(timesB.mul(LongVector.broadcast(SPECIES, (long) rowB[i - offsetB])))
                        .add(timesC.mul(LongVector.broadcast(SPECIES, (long) rowC[i - offsetC])))
                        .add(timesD.mul(LongVector.broadcast(SPECIES, (long) rowD[i - offsetD])))
                        .add(LongVector.fromArray(SPECIES, block, place));
                x.sub(x.lanewise(VectorOperators.ASHR, Modulus.FOLD_BITS).mul(folds))
                        .intoArray(block, place);
            }
        }
    }
}
