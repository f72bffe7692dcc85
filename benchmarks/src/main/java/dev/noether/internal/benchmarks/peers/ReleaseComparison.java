package dev.noether.internal.benchmarks.peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** This build against the release, printed as a Markdown table. The runs take turns, since a machine's speed drifts. */
record ReleaseComparison(List<Task> tasks) {
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 9;
    private static final double ENOUGH_SECONDS = 10;

    void print(Noether current, Noether release) throws IOException, InterruptedException {
        System.out.println("\n### Against the release\n\n| Input | Release, s | This build, s | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: |");
        for (Task task : tasks) {
            List<Double> before = new ArrayList<>();
            List<Double> after = new ArrayList<>();
            double spent = 0;
            for (int round = 0; round < FEWEST_ROUNDS || (round < MOST_ROUNDS && spent < ENOUGH_SECONDS); round++) {
                before.add(release.seconds(task.requests(), 2));
                after.add(current.seconds(task.requests(), 2));
                spent += before.get(round) + after.get(round);
            }
            System.out.println("| " + task.name() + " | " + Run.format(median(before)) + " | "
                    + Run.format(median(after)) + " | " + Run.format(median(after) / median(before)) + " |");
        }
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get((seconds.size() - 1) / 2);
    }
}
