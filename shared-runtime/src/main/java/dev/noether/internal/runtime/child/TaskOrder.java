package dev.noether.internal.runtime.child;

import dev.noether.internal.jobs.Request;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Asks for a modular problem's images at some primes. The problem and the images travel as checkpoints.
 *
 * @param problem the hash of the problem's bytes
 */
public record TaskOrder(String problem, List<Integer> primes) {
    /** A task is computed in about so many parts, and each is stored as it ends. */
    static final int PARTS = 16;

    /** With a version, which must change whenever the image of an unchanged problem does. */
    private static final String IMAGES = "images-2/";

    private static final String PROBLEM = "problem-1/";

    /** The checkpoint that is there while images are wanted. */
    static String problemName(String problem) {
        return PROBLEM + problem;
    }

    /** How the checkpoints of all the problem's images begin. */
    static String imagesPrefix(String problem) {
        return IMAGES + problem + "/";
    }

    public String problemName() {
        return problemName(problem);
    }

    /** How the checkpoints of this task's images begin. */
    public String imagesPrefix() {
        return imagesPrefix(problem) + Request.digest(primesText()).substring(0, 32) + "/";
    }

    Frame toFrame() {
        return Frame.of(Frame.Tag.TASK, problem, primesText());
    }

    static TaskOrder of(Frame frame) {
        return new TaskOrder(
                frame.text(0),
                Stream.of(frame.text(1).split(" ", -1)).map(Integer::valueOf).toList());
    }

    private String primesText() {
        return primes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
