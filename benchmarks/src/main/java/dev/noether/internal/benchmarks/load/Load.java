package dev.noether.internal.benchmarks.load;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** What closed-loop clients saw: each sends its next request when the last is answered. */
record Load(List<Long> sortedNanos, long elapsedNanos) {
    interface Call {
        void run() throws IOException;
    }

    static Load apply(int clients, Duration duration, Call call) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        Callable<List<Long>> client = () -> {
            List<Long> latencies = new ArrayList<>();
            for (long sent = System.nanoTime(); sent - start < duration.toNanos(); sent = System.nanoTime()) {
                call.run();
                latencies.add(System.nanoTime() - sent);
            }
            return latencies;
        };
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            List<Long> latencies = new ArrayList<>();
            for (Future<List<Long>> seen : threads.invokeAll(Collections.nCopies(clients, client))) {
                latencies.addAll(seen.get());
            }
            long elapsed = System.nanoTime() - start;
            Collections.sort(latencies);
            return new Load(latencies, elapsed);
        } finally {
            threads.shutdownNow();
        }
    }

    static double median(List<Double> figures) {
        return figures.stream().sorted().toList().get(figures.size() / 2);
    }

    double perSecond() {
        return sortedNanos.size() * 1e9 / elapsedNanos;
    }

    double millisAtPercentile(int percentile) {
        return sortedNanos.get((sortedNanos.size() - 1) * percentile / 100) / 1e6;
    }
}
