package dev.noether.internal.runtime.worker;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.runtime.child.ChildServer;
import dev.noether.internal.runtime.store.Facts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** A real child JVM whose computations behave, or misbehave, as their input says. */
public final class UnrulyChild {
    private UnrulyChild() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new ChildServer(arguments).serve(UnrulyChild::run);
    }

    /** Three megabytes that do not compress. */
    static byte[] noise() {
        byte[] noise = new byte[3 << 20];
        new Random(1).nextBytes(noise);
        return noise;
    }

    static void hang() {
        while (true) {
            LockSupport.park();
        }
    }

    private static Facts run(String kind, String input, Progress progress, PartCache parts, OutputStream result)
            throws IOException {
        String pid = Long.toString(ProcessHandle.current().pid());
        byte[] answer = pid.getBytes(StandardCharsets.UTF_8);
        Checkpoints checkpoints = Checkpoints.of(progress).orElseThrow();
        switch (input.replaceAll("[^a-z]", "")) {
            case "hang" -> {
                progress.report(pid);
                hang();
            }
            case "hoard" -> {
                List<long[]> hoard = new ArrayList<>();
                while (hoard.size() < Integer.MAX_VALUE) {
                    hoard.add(new long[1 << 16]);
                }
            }
            case "nap" -> LockSupport.parkNanos(100_000_000);
            case "crash" -> Runtime.getRuntime().halt(134);
            case "refuse" -> throw Refusal.invalid("/input/group", "No.");
            case "throw" -> throw new IllegalStateException("a fault that this test provokes");
            case "noise" -> answer = noise();
            case "lift" -> answer = SlowLift.run(progress).toString().getBytes(StandardCharsets.UTF_8);
            case "checkpoint" -> {
                while (checkpoints.names(List.of("no")).isEmpty()) {
                    checkpoints.keep("noise", noise());
                }
                answer = checkpoints.find("noise").orElseThrow();
            }
            case "restore" -> answer = checkpoints.find("noise").orElse(new byte[0]);
            case "remember" -> parts.put("part", "remembered".getBytes(StandardCharsets.UTF_8));
            case "recall" -> answer = parts.get("part").orElse(answer);
            default -> System.out.println("Stray output does no harm.");
        }
        result.write(answer);
        return Facts.NONE;
    }
}
