package dev.noether.internal.cli.jobs;

/**
 * Asks for a full collection as the heap grows. The parallel collector waits with that until it has taken all the memory
 * that it may, which in a long computation is mostly dead matrices.
 */
final class HeapWatch {
    /** Twice what the launcher gives the young generation. */
    private static final long SLACK_BYTES = 128L << 20;

    /** After a collection, so many times its length pass before the next. */
    private static final int REST = 20;

    private long liveBytes;
    private long restingUntil = System.nanoTime();

    void collectIfGrown() {
        long start = System.nanoTime();
        if (usedBytes() > liveBytes + liveBytes / 4 + SLACK_BYTES && start - restingUntil >= 0) {
            System.gc();
            liveBytes = usedBytes();
            restingUntil = start + REST * (System.nanoTime() - start);
        }
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
