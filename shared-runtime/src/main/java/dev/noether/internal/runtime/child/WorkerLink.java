package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.internal.jobs.PartCache;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;

/** What a child has of the stores and of Kafka, all through its worker. Any thread may use it. */
final class WorkerLink implements PartCache, Checkpoints {
    /** A piece passes through the worker's small heap. */
    private static final int PIECE_BYTES = 1 << 20;

    private final Pipe pipe;
    private final BlockingQueue<Frame> answers;

    WorkerLink(Pipe pipe, BlockingQueue<Frame> answers) {
        this.pipe = pipe;
        this.answers = answers;
    }

    @Override
    public Optional<byte[]> get(String key) {
        return Optional.ofNullable(ask(Frame.of(Frame.Tag.FIND_PART, key)).optionalBytes(0));
    }

    @Override
    public void put(String key, byte[] value) {
        if (value.length <= LARGEST_BYTES) {
            send(Frame.of(Frame.Tag.PUT_PART, key, value));
        }
    }

    @Override
    public List<String> names(List<String> prefixes) {
        String names =
                ask(Frame.of(Frame.Tag.NAMES, String.join(" ", prefixes))).text(0);
        return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
    }

    @Override
    public Optional<byte[]> find(String name) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (int piece = 0; whole.size() == piece * PIECE_BYTES; piece++) {
            byte[] data = ask(Frame.of(Frame.Tag.FIND_PIECE, name, piece)).optionalBytes(0);
            if (data == null) {
                return Optional.empty();
            }
            whole.writeBytes(data);
        }
        return Optional.of(whole.toByteArray());
    }

    /** The last piece is known by being short, and the whole by its first piece being there. */
    @Override
    public void keep(String name, byte[] step) {
        for (int piece = step.length / PIECE_BYTES; piece >= 0; piece--) {
            int from = piece * PIECE_BYTES;
            byte[] data = Arrays.copyOfRange(step, from, from + Math.min(PIECE_BYTES, step.length - from));
            send(Frame.of(Frame.Tag.PUT_PIECE, name, piece, data));
        }
    }

    void remove(String name) {
        send(Frame.of(Frame.Tag.REMOVE, name));
    }

    void publish(TaskOrder task) {
        send(task.toFrame());
    }

    int workers() {
        return (int) ask(Frame.of(Frame.Tag.WORKERS)).number(0);
    }

    private synchronized Frame ask(Frame question) {
        send(question);
        try {
            return answers.take();
        } catch (InterruptedException e) {
            // The answer would be taken for the next question's.
            throw ChildServer.quit();
        }
    }

    private void send(Frame frame) {
        try {
            pipe.send(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
