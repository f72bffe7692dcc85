package dev.noether.internal.runtime.child;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One message between a worker and its child: a tag and some fields, each of which may be absent. */
record Frame(Tag tag, List<byte @Nullable []> fields) {

    enum Tag {
        /** To the child: kind, input. */
        COMPUTE,
        /** To the child, after a question: what was asked for, or nothing. */
        ANSWER,
        /** Problem, primes. To the child it is a task to compute, and from it one to publish. */
        TASK,
        /** Heap in use. */
        TASK_DONE,
        /** Text. */
        PROGRESS,
        /** Key. */
        FIND_PART,
        /** Key, data. */
        PUT_PART,
        /** Asks for the checkpoints' names: their prefixes. */
        NAMES,
        /** Name, number. */
        FIND_PIECE,
        /** Name, number, data. */
        PUT_PIECE,
        /** Name. */
        REMOVE,
        /** Asks how many workers have computed for the job. */
        WORKERS,
        /** Data. */
        CHUNK,
        /** Heap in use, bytes, head, chunks, label, name, group order, dimension, milliseconds. */
        SUCCEEDED,
        /** Heap in use, code, error, last progress. */
        FAILED
    }

    /** Fields other than byte arrays travel as their text. */
    static Frame of(Tag tag, @Nullable Object... values) {
        List<byte @Nullable []> fields = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof byte[] bytes) {
                fields.add(bytes);
            } else {
                fields.add(value == null ? null : value.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new Frame(tag, fields);
    }

    byte @Nullable [] optionalBytes(int index) {
        return fields.get(index);
    }

    byte[] bytes(int index) {
        return Objects.requireNonNull(optionalBytes(index));
    }

    @Nullable
    String optionalText(int index) {
        return optionalBytes(index) == null ? null : text(index);
    }

    String text(int index) {
        return new String(bytes(index), StandardCharsets.UTF_8);
    }

    long number(int index) {
        return Long.parseLong(text(index));
    }
}
