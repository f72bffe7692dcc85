package dev.noether.algebra.groebner.internal.f4;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 12, Integer.MAX_VALUE})
    void blocksFollowEachOtherUntilTheRowsAreCovered(int halves) {
        Batches batches = new Batches(halves);
        for (int rows = 0; rows < 200; rows++) {
            int next = 0;
            for (int block = 0; block < batches.countFor(rows); block++) {
                assertThat(batches.firstRow(block)).isEqualTo(next).isLessThan(rows);
                next += batches.width(block).lanes;
            }
            assertThat(next).isGreaterThanOrEqualTo(rows);
        }
    }
}
