package dev.noether.algebra.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WorkersTest {
    @Property(tries = 100, seed = "1")
    void rangesCoverEachItemOnce(
            @ForAll @IntRange(min = 1, max = 5) int threads,
            @ForAll @IntRange(max = 300) int count,
            @ForAll @IntRange(min = 1, max = 40) int length) {
        AtomicIntegerArray visits = new AtomicIntegerArray(count);
        Workers.runRanges(
                threads, count, length, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
        assertThat(IntStream.range(0, count).filter(item -> visits.get(item) != 1))
                .isEmpty();
    }

    @Property(tries = 50, seed = "2")
    void aFailureOnAnyThreadReachesTheCaller(
            @ForAll @IntRange(min = 1, max = 5) int threads, @ForAll @IntRange(max = 99) int failing) {
        assertThatThrownBy(() -> Workers.run(threads, 100, (worker, index) -> {
                    if (index == failing) {
                        throw new IllegalStateException("task " + index);
                    }
                    return true;
                }))
                .hasMessage("task " + failing);
    }
}
