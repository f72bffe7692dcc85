package dev.noether.internal.runtime.child;

import dev.noether.internal.runtime.store.CompressedResult;
import dev.noether.internal.runtime.store.Facts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A JVM that computes one job after another for this worker, and can be killed at any moment. */
public final class Child {
    /** The status with which {@code -XX:+ExitOnOutOfMemoryError} exits. */
    private static final int OUT_OF_MEMORY = 3;

    private final Process process;
    private final Pipe pipe;
    private volatile long heapBytes;

    /** What a child asks of its worker while it computes. */
    public interface Listener {
        void progress(String text);

        Optional<byte[]> findPart(String key);

        void putPart(String key, byte[] data);

        /** The next piece of the compressed result after its head. */
        void chunk(byte[] data) throws InterruptedException;
    }

    Child(List<String> command) {
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pipe = new Pipe(process.getInputStream(), process.getOutputStream());
    }

    public Outcome compute(String kind, String input, Listener listener, Sharing sharing) throws InterruptedException {
        try {
            pipe.send(Frame.of(Frame.Tag.COMPUTE, kind, input));
            return serve(listener, sharing);
        } catch (IOException e) {
            // The pipe closes a moment before the process has its status.
            process.waitFor(1, TimeUnit.SECONDS);
            int status = process.destroyForcibly().waitFor();
            return status == OUT_OF_MEMORY ? new Outcome.OutOfMemory() : new Outcome.Died(status);
        }
    }

    private Outcome serve(Listener listener, Sharing sharing) throws IOException, InterruptedException {
        while (true) {
            Frame frame = pipe.receive();
            switch (frame.tag()) {
                case PROGRESS -> listener.progress(frame.text(0));
                case FIND_PART -> answer(listener.findPart(frame.text(0)).orElse(null));
                case PUT_PART -> listener.putPart(frame.text(0), frame.bytes(1));
                case CHUNK -> listener.chunk(frame.bytes(0));
                case SUCCEEDED -> {
                    heapBytes = frame.number(0);
                    return new Outcome.Succeeded(result(frame));
                }
                case FAILED -> {
                    heapBytes = frame.number(0);
                    return new Outcome.Failed(frame.text(1), frame.text(2), frame.optionalText(3));
                }
                default -> share(frame, sharing);
            }
        }
    }

    /** Computes a task of another worker's job, and says whether the child lives. */
    public boolean assist(TaskOrder task, Sharing sharing) {
        try {
            pipe.send(task.toFrame());
            Frame frame = pipe.receive();
            for (; frame.tag() != Frame.Tag.TASK_DONE; frame = pipe.receive()) {
                share(frame, sharing);
            }
            heapBytes = frame.number(0);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void share(Frame frame, Sharing sharing) throws IOException {
        switch (frame.tag()) {
            case NAMES ->
                answer(String.join(" ", sharing.names(List.of(frame.text(0).split(" ", -1)))));
            case FIND_PIECE ->
                answer(sharing.findPiece(frame.text(0), (int) frame.number(1)).orElse(null));
            case PUT_PIECE -> sharing.putPiece(frame.text(0), (int) frame.number(1), frame.bytes(2));
            case REMOVE -> sharing.remove(frame.text(0));
            case TASK -> sharing.publish(TaskOrder.of(frame));
            case WORKERS -> answer(sharing.workers());
            default -> throw new IOException("A child does not send " + frame.tag() + " now");
        }
    }

    private void answer(@Nullable Object value) throws IOException {
        pipe.send(Frame.of(Frame.Tag.ANSWER, value));
    }

    private static CompressedResult result(Frame frame) {
        String dimension = frame.optionalText(7);
        Facts facts = new Facts(
                frame.optionalText(4),
                frame.optionalText(5),
                frame.optionalText(6),
                dimension == null ? null : Integer.valueOf(dimension));
        return new CompressedResult(
                frame.number(1), ByteBuffer.wrap(frame.bytes(2)), (int) frame.number(3), facts, frame.number(8));
    }

    public void kill() {
        // Through the handle, since Process would first wait for the lock of a pipe that is being written.
        process.toHandle().destroyForcibly();
    }

    public long pid() {
        return process.pid();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** The size of its heap after its last job. */
    long heapBytes() {
        return heapBytes;
    }
}
