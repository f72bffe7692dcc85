package dev.noether.internal.runtime.child;

import java.util.List;
import java.util.Optional;

/** What a child asks of its worker to share a computation with other workers and later attempts. It may be in vain. */
public interface Sharing {
    List<String> names(List<String> prefixes);

    Optional<byte[]> findPiece(String name, int piece);

    void putPiece(String name, int piece, byte[] data);

    void remove(String name);

    void publish(TaskOrder task);

    /** How many workers have computed for the job. */
    int workers();
}
