package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.modular.Image;
import java.util.List;

/** The images of one task as one checkpoint. */
final class StoredImages {
    private StoredImages() {}

    static void keep(Checkpoints store, String problem, List<Image> images) {
        Encoder out = new Encoder();
        out.list(images, image -> out.bytes(image.toBytes()));
        store.keep(new TaskOrder(problem, images.stream().map(Image::prime).toList()).imagesName(), out.toBytes());
    }

    /** None if the checkpoint is lost. */
    static List<Image> find(Checkpoints store, String name) {
        return store.find(name)
                .map(Decoder::new)
                .map(in -> in.list(() -> Image.fromBytes(in.bytes())))
                .orElse(List.of());
    }
}
