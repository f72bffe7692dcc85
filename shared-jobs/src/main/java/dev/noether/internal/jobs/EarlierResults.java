package dev.noether.internal.jobs;

import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;

/** Gives a series that version 0.1.0 stored its form over factors 1 - t^d, as it is read. The store is not changed. */
public final class EarlierResults {
    /** Larger results are passed on unread. */
    public static final int LARGEST_BYTES = 256 << 10;

    private EarlierResults() {}

    public static String completed(String json) {
        if (!has(json, "numerator") || !has(json, "coefficients") || has(json, "degreeNumerator")) {
            return json;
        }
        Kind<?, ?> kind = Catalog.named(has(json, "onlyOrigin") ? "groebner.hilbert" : "invariants.molien");
        return JsonWriter.toText(
                Binder.bind(JsonReader.stored(json), kind.resultType(), "").completed());
    }

    private static boolean has(String json, String field) {
        return json.contains("\"" + field + "\":");
    }
}
