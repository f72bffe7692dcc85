package dev.noether.internal.jobs.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads JSON as people write it: with comments, trailing commas, single quotes, bare keys and lines within strings. */
public final class JsonReader {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 1_000_000;

    private static final int WORK_PER_TEXT = 80;
    private static final int BYTES_PER_VALUE = 80;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonParser parser;
    private long valuesLeft;

    private JsonReader(JsonParser parser, long valuesLeft) {
        this.parser = parser;
        this.valuesLeft = valuesLeft;
    }

    /** All the values in a user's text, which begins at this line of its file. */
    public static List<Json> values(String text, int firstLine) {
        Budget.charge(WORK_PER_TEXT, BYTES_PER_VALUE);
        try (JsonParser parser = FACTORY.createParser(text)) {
            JsonReader reader = new JsonReader(parser, MAX_VALUES);
            List<Json> values = new ArrayList<>();
            while (parser.nextToken() != null) {
                values.add(reader.value(0));
            }
            return values;
        } catch (JsonProcessingException e) {
            throw malformed(e, firstLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One value that this program wrote, of any size. */
    public static Json stored(InputStream json) throws IOException {
        try (JsonParser parser = FACTORY.createParser(json)) {
            return first(parser);
        }
    }

    public static Json stored(String json) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            return first(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Json first(JsonParser parser) throws IOException {
        parser.nextToken();
        return new JsonReader(parser, Long.MAX_VALUE).value(0);
    }

    private Json value(int depth) throws IOException {
        if (depth > MAX_DEPTH || --valuesLeft < 0) {
            String limit =
                    depth > MAX_DEPTH ? "is nested over " + MAX_DEPTH + " deep" : "has over " + MAX_VALUES + " values";
            throw new Refusal(ErrorCode.TOO_LARGE, "The JSON " + limit + ".", "");
        }
        Budget.charge(0.5, BYTES_PER_VALUE + 2.0 * parser.getTextLength());
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(depth + 1));
                }
                yield new Json.Arr(items);
            }
            case VALUE_STRING -> new Json.Str(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Num(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Json.Bool(parser.getBooleanValue());
            default -> new Json.Null();
        };
    }

    private Json object(int depth) throws IOException {
        Budget.hold(BYTES_PER_VALUE);
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            Budget.charge(0.5, 2.0 * (BYTES_PER_VALUE + name.length()));
            parser.nextToken();
            if (members.put(name, value(depth + 1)) != null) {
                throw Refusal.invalid("", "The field '" + Excerpt.of(name) + "' is given twice. Give it once.");
            }
        }
        return new Json.Obj(members);
    }

    private static Refusal malformed(JsonProcessingException e, int firstLine) {
        JsonLocation place = e.getLocation();
        String original = String.valueOf(e.getOriginalMessage());
        String cure = original.contains("end-of-input")
                ? "It ends early: close every quote, bracket and brace."
                : original.contains("escape")
                        ? "Write a backslash twice within a string."
                        : "Check the quotes, commas and brackets there.";
        if (place == null) {
            return Refusal.invalid("", "This is not valid JSON. " + cure);
        }
        String where = "line " + (firstLine - 1 + place.getLineNr()) + ", column " + place.getColumnNr();
        return new Refusal(
                ErrorCode.INVALID_INPUT,
                "This is not valid JSON at " + where + ". " + cure,
                "",
                OptionalInt.of(place.getColumnNr()));
    }
}
