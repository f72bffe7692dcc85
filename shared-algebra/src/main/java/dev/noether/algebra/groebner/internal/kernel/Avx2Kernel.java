package dev.noether.algebra.groebner.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2L;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for 256-bit vectors, on half blocks, whose multipliers fit the sixteen registers. Only 32-bit numbers
 * multiply in one instruction, which the JIT of JDK 25 picks where it sees both factors sign-extended: hence the
 * conversions and shifts that change no value. A sum is folded without a product, by moving it towards zero by a
 * multiple of the prime that no four products exceed.
 *
 * <p>The loops are written out in full: a helper that the JIT declined to inline would box every vector.
 */
final class Avx2Kernel implements BlockKernel {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_256;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_128;
    private static final int STEP = 4;

    static boolean suitsProcessor() {
        return LongVector.SPECIES_PREFERRED.length() == STEP;
    }

    @Override
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        int[] row = term.coefficients;
        int offset = term.offset;
        LongVector bounds = LongVector.broadcast(LONGS, 4 * fold);
        LongVector zero = LongVector.zero(LONGS);
        LongVector low = LongVector.fromArray(LONGS, block, term.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector high = LongVector.fromArray(LONGS, block, term.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        for (int i = from; i < to; i++) {
            int place = BlockKernel.halved(cells[i]);
            Vector<Long> entry = IntVector.broadcast(INTS, row[i - offset]).convertShape(I2L, LONGS, 0);
            LongVector x = low.mul(entry).add(LongVector.fromArray(LONGS, block, place));
            x.sub(bounds).blend(x.add(bounds), x.compare(LT, zero)).intoArray(block, place);
            LongVector y = high.mul(entry).add(LongVector.fromArray(LONGS, block, place + STEP));
            y.sub(bounds).blend(y.add(bounds), y.compare(LT, zero)).intoArray(block, place + STEP);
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
        LongVector bounds = LongVector.broadcast(LONGS, 4 * fold);
        LongVector zero = LongVector.zero(LONGS);
        LongVector lowA = LongVector.fromArray(LONGS, block, a.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowB = LongVector.fromArray(LONGS, block, b.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowC = LongVector.fromArray(LONGS, block, c.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowD = LongVector.fromArray(LONGS, block, d.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highA = LongVector.fromArray(LONGS, block, a.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highB = LongVector.fromArray(LONGS, block, b.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highC = LongVector.fromArray(LONGS, block, c.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highD = LongVector.fromArray(LONGS, block, d.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        for (int i = from; i < to; i++) {
            int place = BlockKernel.halved(cells[i]);
            Vector<Long> ca = IntVector.broadcast(INTS, rowA[i - offsetA]).convertShape(I2L, LONGS, 0);
            Vector<Long> cb = IntVector.broadcast(INTS, rowB[i - offsetB]).convertShape(I2L, LONGS, 0);
            Vector<Long> cc = IntVector.broadcast(INTS, rowC[i - offsetC]).convertShape(I2L, LONGS, 0);
            Vector<Long> cd = IntVector.broadcast(INTS, rowD[i - offsetD]).convertShape(I2L, LONGS, 0);
            LongVector x = LongVector.fromArray(LONGS, block, place)
                    .add(lowA.mul(ca))
                    .add(lowB.mul(cb))
                    .add(lowC.mul(cc))
                    .add(lowD.mul(cd));
            x.sub(bounds).blend(x.add(bounds), x.compare(LT, zero)).intoArray(block, place);
            LongVector y = LongVector.fromArray(LONGS, block, place + STEP)
                    .add(highA.mul(ca))
                    .add(highB.mul(cb))
                    .add(highC.mul(cc))
                    .add(highD.mul(cd));
            y.sub(bounds).blend(y.add(bounds), y.compare(LT, zero)).intoArray(block, place + STEP);
        }
    }
}
