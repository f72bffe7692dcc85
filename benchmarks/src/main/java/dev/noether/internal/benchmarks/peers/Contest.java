package dev.noether.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tasks against one peer, printed as a Markdown table. */
record Contest(String title, String peer, List<Task> tasks) {
    private static final int CUT_OFF_SECONDS = Integer.parseInt(System.getenv().getOrDefault("CUT_OFF", "120"));

    record Outcome(String task, String peer, Run ours, Run theirs) {
        double ratio() {
            return ours.seconds() / theirs.seconds();
        }
    }

    /** Throws where the answers differ. */
    List<Outcome> hold(Noether noether) throws IOException, InterruptedException {
        boolean present = Run.isOnPath(peer);
        System.out.println("\n### " + title + (present ? "" : " (" + peer + " is not on the PATH)") + "\n");
        System.out.println("| Input | Noether, s | warm, s | MB | " + peer + ", s | MB | Ratio | Answers |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
        List<Outcome> outcomes = new ArrayList<>();
        for (Task task : tasks) {
            String warm = Run.REPEATS > 1 ? Run.format(noether.warmSeconds(task.requests(), 2)) : "";
            Run ours = noether.cold(task.requests());
            System.out.print(
                    "| " + task.name() + " | " + ours.time() + " | " + warm + " | " + ours.peakMegabytes() + " | ");
            if (present) {
                outcomes.add(against(task, ours, noether));
            } else {
                System.out.println("| | | |");
            }
        }
        if (present) {
            double mean = Math.exp(outcomes.stream()
                    .mapToDouble(o -> Math.log(o.ratio()))
                    .average()
                    .orElseThrow());
            System.out.println("\nGeometric mean of the ratios: **" + Run.format(mean) + "**.");
        }
        return outcomes;
    }

    private Outcome against(Task task, Run ours, Noether noether) throws IOException, InterruptedException {
        Path answer = noether.directory().resolve("answer");
        Run theirs = Run.median(task.peerCommand(noether.directory()), answer, CUT_OFF_SECONDS);
        if (theirs.finished() && !task.agree(noether.results(), Files.readString(answer))) {
            throw new IllegalStateException("the answers for " + task.name() + " differ; see " + noether.directory());
        }
        Outcome outcome = new Outcome(task.name(), peer, ours, theirs);
        System.out.println(theirs.time() + " | " + theirs.peakMegabytes() + " | " + (theirs.finished() ? "" : "< ")
                + Run.format(outcome.ratio()) + " | " + (theirs.finished() ? "agree" : "cut off") + " |");
        return outcome;
    }
}
