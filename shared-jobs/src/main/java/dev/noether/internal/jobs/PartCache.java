package dev.noether.internal.jobs;

import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;

/** Intermediate results, kept by mathematical identity so that a later question about the object starts ahead. */
public interface PartCache {
    /** A part passes through a worker's small heap, so a longer one is not kept. */
    int LARGEST_BYTES = 8 << 20;

    /** Keeps nothing, and so never asks for an identity or a part. */
    PartCache NONE = new PartCache() {
        @Override
        public Optional<byte[]> get(String key) {
            return Optional.empty();
        }

        @Override
        public void put(String key, byte[] value) {}

        @Override
        public <T extends Record> Optional<T> load(String part, Supplier<String> identity, Class<T> type) {
            return Optional.empty();
        }

        @Override
        public void store(String part, Supplier<String> identity, Supplier<? extends Record> value) {}
    };

    Optional<byte[]> get(String key);

    void put(String key, byte[] value);

    /**
     * A part that {@link #store} kept.
     *
     * @param part what it is, with a version for its record, such as {@code generators-1}
     * @param identity a text of any length that determines the object and every option that the part depends on
     */
    default <T extends Record> Optional<T> load(String part, Supplier<String> identity, Class<T> type) {
        return get(key(part, identity))
                .map(bytes -> Binder.bind(JsonReader.stored(new String(bytes, StandardCharsets.UTF_8)), type, ""));
    }

    default void store(String part, Supplier<String> identity, Supplier<? extends Record> value) {
        put(key(part, identity), JsonWriter.toText(value.get()).getBytes(StandardCharsets.UTF_8));
    }

    private static String key(String part, Supplier<String> identity) {
        return part + ":" + Request.digest(identity.get());
    }
}
