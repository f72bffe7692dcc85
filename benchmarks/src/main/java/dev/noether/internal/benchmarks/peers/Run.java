package dev.noether.internal.benchmarks.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One whole process, measured: its wall time, and its peak resident memory by GNU time. */
record Run(double seconds, long peakMegabytes, boolean finished) {
    static final int REPEATS = Integer.parseInt(System.getenv().getOrDefault("REPEATS", "3"));

    private static final double ENOUGH_SECONDS = 15;
    private static final int CUT_OFF_STATUS = 124;

    static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    /** The median of three runs, or of fewer once they have taken 15 s. */
    static Run median(List<String> command, Path output, int cutOffSeconds) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>();
        while (runs.size() < REPEATS && runs.stream().mapToDouble(Run::seconds).sum() < ENOUGH_SECONDS) {
            runs.add(once(command, output, cutOffSeconds));
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get((runs.size() - 1) / 2);
    }

    static Run once(List<String> command, Path output, int cutOffSeconds) throws IOException, InterruptedException {
        Path memory = output.resolveSibling("memory");
        Path errors = output.resolveSibling("errors");
        List<String> measured = new ArrayList<>(List.of("time", "-q", "-f", "%M", "-o", memory.toString()));
        measured.addAll(List.of("timeout", "-k", "2", Integer.toString(cutOffSeconds)));
        measured.addAll(command);
        Files.deleteIfExists(output);
        ProcessBuilder builder =
                new ProcessBuilder(measured).redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment().merge("NOETHER_JAVA_OPTS", "-Xmx4g", (given, heap) -> heap + " " + given);
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        int status = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean cutOff = status == CUT_OFF_STATUS || seconds >= cutOffSeconds;
        if (status != 0 && !cutOff) {
            throw new IOException(command + " ended with status " + status + "; see " + errors + " and " + output);
        }
        return new Run(
                cutOff ? cutOffSeconds : seconds,
                Long.parseLong(Files.readString(memory).strip()) / 1024,
                !cutOff);
    }

    String time() {
        return finished ? format(seconds) : "> " + Math.round(seconds);
    }

    static String format(double number) {
        return String.format(Locale.ROOT, number < 0.1 ? "%.3f" : number < 10 ? "%.2f" : "%.1f", number);
    }
}
