package dev.noether.internal.jobs.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Streams what {@link Binder} binds, on one line. A BigInteger becomes a decimal string; what is absent is left out. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonGenerator json;
    private final int threads;

    private JsonWriter(JsonGenerator json, int threads) {
        this.json = json;
        this.threads = threads;
    }

    public static String toText(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value, bytes, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Flushes the stream and leaves it open. */
    public static void write(Object value, OutputStream out, int threads) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(value, json, threads);
        }
    }

    public static void write(Object value, JsonGenerator json, int threads) throws IOException {
        new JsonWriter(json, threads).write(value);
    }

    private void write(Object value) throws IOException {
        if (value instanceof String || value instanceof BigInteger) {
            json.writeString(value.toString());
        } else if (value instanceof Number) {
            json.writeNumber(value.toString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Shape.spelling(constant));
        } else if (value instanceof Streamed streamed) {
            streamed.write(json, threads);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item);
            }
            json.writeEndArray();
        } else if (value instanceof Json tree) {
            writeTree(tree);
        } else {
            json.writeStartObject();
            writeFields(value);
            json.writeEndObject();
        }
    }

    private void writeFields(Object record) throws IOException {
        for (Shape.Part part : Shape.of(record.getClass()).parts()) {
            Optional<?> value = part.valueIn(record);
            if (value.isPresent() && part.isInline()) {
                writeFields(value.get());
            } else if (value.isPresent()) {
                json.writeFieldName(part.name());
                write(value.get());
            }
        }
    }

    private void writeTree(Json tree) throws IOException {
        if (tree instanceof Json.Obj object) {
            json.writeStartObject();
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                json.writeFieldName(member.getKey());
                writeTree(member.getValue());
            }
            json.writeEndObject();
        } else if (tree instanceof Json.Arr array) {
            write(array.items());
        } else if (tree instanceof Json.Str string) {
            json.writeString(string.text());
        } else if (tree instanceof Json.Num number) {
            json.writeNumber(number.text());
        } else if (tree instanceof Json.Bool truth) {
            json.writeBoolean(truth.value());
        } else {
            json.writeNull();
        }
    }
}
