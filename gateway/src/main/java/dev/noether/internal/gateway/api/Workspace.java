package dev.noether.internal.gateway.api;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.jobs.Refusal;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * Bounds how much is parsed or formatted at once: a few small things, and beside them one large one. A short body can
 * be costly, so each is first tried as a small thing, with a small budget.
 */
@Singleton
final class Workspace {
    private static final int SMALL_BYTES = 256 << 10;
    private static final int SMALL_WORK = Budget.WORK / 50;
    private static final int SMALL_MEMORY = 4 << 20;

    /** Beyond a request's own budget, which refuses with a pointer, there is the JSON around it to pay for. */
    private static final int LARGE_WORK = 2 * Budget.WORK;

    private static final int LARGE_MEMORY = Budget.BYTES + (16 << 20);

    private final Lane small = new Lane(3);
    private final Lane large = new Lane(1);

    /** What is done with a request once it is read. */
    @FunctionalInterface
    interface Use<R, T> {
        T apply(R read) throws IOException;
    }

    /** Formats something of this size. */
    <T> Uni<T> run(Visit visit, long bytes, Callable<T> work) {
        return (bytes <= SMALL_BYTES ? small : large).run(visit, work);
    }

    /** The reader may run twice. What it gives counts against the memory until it has been used. */
    <R, T> Uni<T> read(Visit visit, Spool body, Function<byte[], R> reader, Use<R, T> use) {
        if (body.size() > SMALL_BYTES) {
            return readLarge(visit, body, reader, use);
        }
        return small.run(visit, () -> attempt(SMALL_WORK, SMALL_MEMORY, body, reader))
                .chain(read -> read.isPresent()
                        ? Uni.createFrom().item(Unchecked.supplier(() -> use.apply(read.get())))
                        : readLarge(visit, body, reader, use));
    }

    <R, T> Uni<T> readLarge(Visit visit, Spool body, Function<byte[], R> reader, Use<R, T> use) {
        return large.run(
                visit,
                () -> use.apply(attempt(LARGE_WORK, LARGE_MEMORY, body, reader)
                        .orElseThrow(() -> Problem.tooLarge(
                                "Reading this body takes too much work or memory. Send less at once."))));
    }

    private static <R> Optional<R> attempt(int work, int memory, Spool body, Function<byte[], R> reader)
            throws IOException {
        byte[] bytes = body.bytes();
        return Budget.attempt(work, memory, () -> {
            // The bytes, and the text that they are decoded to.
            Budget.hold(3.0 * bytes.length);
            return Refusal.at("", () -> reader.apply(bytes));
        });
    }
}
