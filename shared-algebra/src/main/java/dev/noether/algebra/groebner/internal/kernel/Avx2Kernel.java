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
 * The kernel for 256-bit vectors, which multiply only 32-bit numbers in one instruction. The JIT (from JDK 24) uses
 * that where it sees both factors sign-extended, hence the conversions and shifts that change no value. A sum is
 * folded without a product: it moves towards zero by a multiple of the prime that no four products exceed.
 *
 * <p>The loops are written out in full: a helper that the JIT declined to inline would box every vector.
 */
final class Avx2Kernel implements BlockKernel {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_256;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_128;
    private static final int STEP = 4;

    private final Width width;

    Avx2Kernel(Width width) {
        this.width = width;
    }

    static boolean suitsProcessor() {
        return LongVector.SPECIES_PREFERRED.length() == STEP;
    }

    @Override
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        if (width == Width.WHOLE) {
            addOneToSixteen(block, cells, from, to, 4 * fold, term);
        } else {
            addOneToEight(block, cells, from, to, 4 * fold, term);
        }
    }

    @Override
    public void addFour(long[] block, int[] cells, int from, int to, long fold, Term a, Term b, Term c, Term d) {
        // Sixteen registers hold the multipliers of eight lanes at a time.
        for (int lane = 0; lane < width.lanes; lane += 2 * STEP) {
            addFourToEight(block, cells, from, to, 4 * fold, lane, a, b, c, d);
        }
    }

    private static void addOneToSixteen(long[] block, int[] cells, int from, int to, long bound, Term term) {
        int[] row = term.coefficients;
        int offset = term.offset;
        LongVector up = LongVector.broadcast(LONGS, bound);
        LongVector down = LongVector.broadcast(LONGS, -bound);
        LongVector zero = LongVector.zero(LONGS);
        LongVector times0 = LongVector.fromArray(LONGS, block, term.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector times1 = LongVector.fromArray(LONGS, block, term.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector times2 = LongVector.fromArray(LONGS, block, term.multipliers + 2 * STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector times3 = LongVector.fromArray(LONGS, block, term.multipliers + 3 * STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        for (int i = from; i < to; i++) {
            int place = cells[i];
            Vector<Long> entry = IntVector.broadcast(INTS, row[i - offset]).convertShape(I2L, LONGS, 0);
            LongVector sum0 = times0.mul(entry).add(LongVector.fromArray(LONGS, block, place));
            sum0.add(down.blend(up, sum0.compare(LT, zero))).intoArray(block, place);
            LongVector sum1 = times1.mul(entry).add(LongVector.fromArray(LONGS, block, place + STEP));
            sum1.add(down.blend(up, sum1.compare(LT, zero))).intoArray(block, place + STEP);
            LongVector sum2 = times2.mul(entry).add(LongVector.fromArray(LONGS, block, place + 2 * STEP));
            sum2.add(down.blend(up, sum2.compare(LT, zero))).intoArray(block, place + 2 * STEP);
            LongVector sum3 = times3.mul(entry).add(LongVector.fromArray(LONGS, block, place + 3 * STEP));
            sum3.add(down.blend(up, sum3.compare(LT, zero))).intoArray(block, place + 3 * STEP);
        }
    }

    private static void addOneToEight(long[] block, int[] cells, int from, int to, long bound, Term term) {
        int[] row = term.coefficients;
        int offset = term.offset;
        LongVector up = LongVector.broadcast(LONGS, bound);
        LongVector down = LongVector.broadcast(LONGS, -bound);
        LongVector zero = LongVector.zero(LONGS);
        int start = Width.HALF.place(0);
        LongVector times0 = LongVector.fromArray(LONGS, block, term.multipliers)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector times1 = LongVector.fromArray(LONGS, block, term.multipliers + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        for (int i = from; i < to; i++) {
            int place = (cells[i] >> 1) + start;
            Vector<Long> entry = IntVector.broadcast(INTS, row[i - offset]).convertShape(I2L, LONGS, 0);
            LongVector sum0 = times0.mul(entry).add(LongVector.fromArray(LONGS, block, place));
            sum0.add(down.blend(up, sum0.compare(LT, zero))).intoArray(block, place);
            LongVector sum1 = times1.mul(entry).add(LongVector.fromArray(LONGS, block, place + STEP));
            sum1.add(down.blend(up, sum1.compare(LT, zero))).intoArray(block, place + STEP);
        }
    }

    private void addFourToEight(
            long[] block, int[] cells, int from, int to, long bound, int lane, Term a, Term b, Term c, Term d) {
        int[] rowA = a.coefficients;
        int[] rowB = b.coefficients;
        int[] rowC = c.coefficients;
        int[] rowD = d.coefficients;
        int offsetA = a.offset;
        int offsetB = b.offset;
        int offsetC = c.offset;
        int offsetD = d.offset;
        int shift = width.shift;
        int start = width.place(0) + lane;
        LongVector up = LongVector.broadcast(LONGS, bound);
        LongVector down = LongVector.broadcast(LONGS, -bound);
        LongVector zero = LongVector.zero(LONGS);
        LongVector lowA = LongVector.fromArray(LONGS, block, a.multipliers + lane)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowB = LongVector.fromArray(LONGS, block, b.multipliers + lane)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowC = LongVector.fromArray(LONGS, block, c.multipliers + lane)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector lowD = LongVector.fromArray(LONGS, block, d.multipliers + lane)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highA = LongVector.fromArray(LONGS, block, a.multipliers + lane + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highB = LongVector.fromArray(LONGS, block, b.multipliers + lane + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highC = LongVector.fromArray(LONGS, block, c.multipliers + lane + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        LongVector highD = LongVector.fromArray(LONGS, block, d.multipliers + lane + STEP)
                .lanewise(LSHL, 32)
                .lanewise(ASHR, 32);
        for (int i = from; i < to; i++) {
            int place = (cells[i] >> shift) + start;
            Vector<Long> ca = IntVector.broadcast(INTS, rowA[i - offsetA]).convertShape(I2L, LONGS, 0);
            Vector<Long> cb = IntVector.broadcast(INTS, rowB[i - offsetB]).convertShape(I2L, LONGS, 0);
            Vector<Long> cc = IntVector.broadcast(INTS, rowC[i - offsetC]).convertShape(I2L, LONGS, 0);
            Vector<Long> cd = IntVector.broadcast(INTS, rowD[i - offsetD]).convertShape(I2L, LONGS, 0);
            LongVector x = LongVector.fromArray(LONGS, block, place)
                    .add(lowA.mul(ca))
                    .add(lowB.mul(cb))
                    .add(lowC.mul(cc))
                    .add(lowD.mul(cd));
            x.add(down.blend(up, x.compare(LT, zero))).intoArray(block, place);
            LongVector y = LongVector.fromArray(LONGS, block, place + STEP)
                    .add(highA.mul(ca))
                    .add(highB.mul(cb))
                    .add(highC.mul(cc))
                    .add(highD.mul(cd));
            y.add(down.blend(up, y.compare(LT, zero))).intoArray(block, place + STEP);
        }
    }
}
