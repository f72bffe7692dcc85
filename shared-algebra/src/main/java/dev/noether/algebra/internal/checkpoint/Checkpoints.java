package dev.noether.algebra.internal.checkpoint;

import dev.noether.algebra.Progress;
import java.util.List;
import java.util.Optional;

/** Finished steps, each under a name without spaces that determines its bytes. Any of them may be lost. */
public interface Checkpoints {
    /** A progress that brings checkpoints. Its {@link Progress#quiet} form should do so too. */
    interface Provider extends Progress {
        Checkpoints checkpoints();
    }

    static Optional<Checkpoints> of(Progress progress) {
        return progress instanceof Provider provider ? Optional.of(provider.checkpoints()) : Optional.empty();
    }

    /** The names that begin in one of these ways. */
    List<String> names(List<String> prefixes);

    Optional<byte[]> find(String name);

    void keep(String name, byte[] step);
}
