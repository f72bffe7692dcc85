package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs requests through the launcher, as a user does, in a 4 GB heap. */
record Noether(Path launcher, Path directory) {
    private static final int CUT_OFF_SECONDS = 600;
    private static final int WARM_ROUNDS = 3;

    Run cold(String requests) throws IOException, InterruptedException {
        return Run.median(command(requests, 2), output(), CUT_OFF_SECONDS);
    }

    double seconds(String requests, int threads) throws IOException, InterruptedException {
        return Run.once(command(requests, threads), output(), CUT_OFF_SECONDS).seconds();
    }

    /** One thread that has no other core for its compiler and collector. */
    double secondsOnOneCore(String requests) throws IOException, InterruptedException {
        List<String> pinned = new ArrayList<>(List.of("taskset", "--cpu-list", "0"));
        pinned.addAll(command(requests, 1));
        return Run.once(pinned, output(), CUT_OFF_SECONDS).seconds();
    }

    /** The compute time of the last of three rounds in one process, as in a worker. */
    double warmSeconds(String requests, int threads) throws IOException, InterruptedException {
        Run.once(command(requests.repeat(WARM_ROUNDS), threads), output(), CUT_OFF_SECONDS);
        try (Stream<String> jobs = Files.lines(output())) {
            return jobs.skip((WARM_ROUNDS - 1) * requests.lines().count())
                            .mapToDouble(job -> Double.parseDouble(
                                    field(job, "computeMillis").scalar().orElseThrow()))
                            .sum()
                    / 1000;
        }
    }

    /** The job documents from one process, those of failed jobs too. */
    List<Json.Obj> jobs(String requests) throws IOException, InterruptedException {
        new ProcessBuilder(command(requests, 2))
                .redirectOutput(output().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        try (Stream<String> jobs = Files.lines(output())) {
            return jobs.map(job -> (Json.Obj) JsonReader.stored(job)).toList();
        }
    }

    /** The results of the latest run. */
    List<Json.Obj> results() throws IOException {
        try (Stream<String> jobs = Files.lines(output())) {
            return jobs.map(job -> (Json.Obj) field(job, "result")).toList();
        }
    }

    private static Json field(String job, String name) {
        return ((Json.Obj) JsonReader.stored(job)).get(name).orElseThrow();
    }

    private List<String> command(String requests, int threads) throws IOException {
        Path file = Files.writeString(directory.resolve("requests.jsonl"), requests);
        return List.of(launcher.toString(), "run", "--json", "--threads", Integer.toString(threads), file.toString());
    }

    private Path output() {
        return directory.resolve("jobs.jsonl");
    }
}
