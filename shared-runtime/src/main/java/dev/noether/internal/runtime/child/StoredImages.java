package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.Shortcuts;
import java.util.HexFormat;
import java.util.List;

/**
 * Some images as one checkpoint.
 *
 * @param shortcuts the {@link Shortcuts#news} of the process that computed them
 */
record StoredImages(List<Image> images, List<int[]> shortcuts) {
    private static final int NAME_BYTES = 16;

    /** With the latest shortcuts, which include the earlier ones. */
    static StoredImages joining(List<StoredImages> all) {
        return new StoredImages(
                all.stream().flatMap(some -> some.images.stream()).toList(),
                all.stream()
                        .map(StoredImages::shortcuts)
                        .reduce(List.of(), (old, late) -> late.isEmpty() ? old : late));
    }

    /** The name is the prefix and a hash of the bytes, so two writers cannot mix their pieces. */
    void keep(Checkpoints store, String prefix) {
        Encoder out = new Encoder();
        byte[] bytes = out.list(images, image -> image.write(out))
                .list(shortcuts, out::numbers)
                .toBytes();
        store.keep(prefix + HexFormat.of().formatHex(Encoder.sha256(bytes), 0, NAME_BYTES), bytes);
    }

    /** Nothing if the checkpoint is lost. */
    static StoredImages find(Checkpoints store, String name) {
        return store.find(name)
                .map(Decoder::new)
                .map(in -> new StoredImages(in.list(() -> Image.read(in)), in.list(in::numbers)))
                .orElse(new StoredImages(List.of(), List.of()));
    }
}
