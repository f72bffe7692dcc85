package dev.noether.internal.runtime.child;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The command line of a child: this JVM's own program and jars, with flags for computing. */
public final class ChildCommand {
    private static final List<String> FLAGS = List.of(
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseParallelGC",
            "-Xms48m",
            "-Xss16m",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            // Give up on a nearly full heap sooner than the default does.
            "-XX:GCTimeLimit=90",
            "-XX:GCHeapFreeLimit=10",
            // The optimising compiler shares the cores that compute, so it inlines and copies loops less.
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=1000",
            "-XX:-PartialPeelLoop",
            "-XX:-LoopUnswitching",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=dontinline,*Kernel*::addFour",
            "-XX:CompileCommand=dontinline,*Kernel*::addOne",
            // Standard output carries the frames.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Xlog:all=warning:stderr");

    private static final long YOUNG_MEGABYTES_FOR_A_THREAD = 48;

    private ChildCommand() {}

    public static List<String> of(
            Class<?> main,
            String family,
            long memoryMegabytes,
            int threads,
            Duration spreadAfter,
            List<String> extraFlags) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        command.add("-Xmx" + memoryMegabytes + "m");
        // A small young generation is reused; a growing one costs a page fault for all that a job allocates.
        long young = Math.min(YOUNG_MEGABYTES_FOR_A_THREAD * Math.max(2, threads), memoryMegabytes / 3);
        command.add("-XX:MaxNewSize=" + young + "m");
        if (hasHugePages()) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.add("-XX:ParallelGCThreads=" + threads);
        command.addAll(extraFlags);
        command.addAll(List.of(
                "-cp",
                classPath(),
                main.getName(),
                family,
                Integer.toString(threads),
                Long.toString(spreadAfter.toMillis())));
        return command;
    }

    private static boolean hasHugePages() {
        try {
            return !Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[never]");
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** Quarkus starts from a small jar and loads the application from the directories beside it. */
    private static String classPath() {
        String own = System.getProperty("java.class.path");
        Path application = Path.of(own).toAbsolutePath().resolveSibling("app");
        if (!own.endsWith("quarkus-run.jar") || !Files.isDirectory(application)) {
            return own;
        }
        String everyJar = File.separator + "*";
        return application + everyJar + File.pathSeparator + application.resolveSibling("lib/main") + everyJar;
    }
}
