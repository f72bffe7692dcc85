package dev.noether.internal.cli.jobs;

/**
 * Asks for a full collection as the heap grows. The parallel collector waits with that until it has taken all the memory
 * that it may, which in a long computation is mostly dead matrices.
 */
final class HeapWatch {
    /** Well above what the launcher gives the young generation. */
    private static final long SLACK_BYTES = 160L << 20;

    /** After a collection, so many times its length pass before the next. */
    private static final int REST = 20;

    private long limitBytes = SLACK_BYTES;
    private long restingUntil = System.nanoTime();

    void collectIfGrown() {
        long start = System.nanoTime();
        long before = usedBytes();
        if (before > limitBytes && start - restingUntil >= 0) {
            System.gc();
            long live = usedBytes();
            // Where little was dead, little will be soon.
            limitBytes = SLACK_BYTES + (4 * live > 3 * before ? 3 * live : live + live / 4);
            restingUntil = start + REST * (System.nanoTime() - start);
        }
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
