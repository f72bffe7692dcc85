package dev.noether.internal.benchmarks.peers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Two threads against one, printed as a Markdown table. The runs take turns, since a machine's speed drifts. */
record ThreadScaling(List<Task> tasks) {
    private static final int ROUNDS = 3;

    /** A warm figure costs six more runs, which is too long for the largest inputs. */
    private static final double MOST_SECONDS_TO_WARM = 8;

    void print(Noether noether) throws IOException, InterruptedException {
        System.out.println("\n### Threads\n\n| Input | One, s | Two, s | Speed-up | warm | over one core |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (Task task : tasks) {
            System.out.println("| " + task.name() + " | " + String.join(" | ", row(noether, task.requests())) + " |");
        }
    }

    private static List<String> row(Noether noether, String requests) throws IOException, InterruptedException {
        boolean canPin = Run.isOnPath("taskset");
        double[] one = new double[ROUNDS];
        double[] two = new double[ROUNDS];
        double[] pinned = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            one[round] = noether.seconds(requests, 1);
            two[round] = noether.seconds(requests, 2);
            pinned[round] = canPin ? noether.secondsOnOneCore(requests) : 0;
        }
        return List.of(
                Run.format(median(one)),
                Run.format(median(two)),
                Run.format(median(one) / median(two)),
                median(two) > MOST_SECONDS_TO_WARM
                        ? ""
                        : Run.format(noether.warmSeconds(requests, 1) / noether.warmSeconds(requests, 2)),
                canPin ? Run.format(median(pinned) / median(two)) : "");
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
