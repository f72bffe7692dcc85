package dev.noether.internal.system;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One request with one of its lists, numbers or strings blown up. It knows no kind, only schemas and examples. */
record Inflation(JsonNode request, String pointer, Way way) {
    private static final int CHARACTERS = 1_500_000;
    private static final Pattern NUMERAL = Pattern.compile("(?<![A-Za-z_\\d])\\d+");
    private static final Pattern LAST_NUMERAL = Pattern.compile("\\d+(?=\\D*$)");
    private static final Pattern LETTER = Pattern.compile("\\b([A-Za-z])\\d*\\b(?!\\()");

    record Way(String name, UnaryOperator<JsonNode> inflate) {}

    private static final List<Way> OF_NUMBERS = List.of(
            new Way("1999", value -> IntNode.valueOf(1999)),
            new Way("99991", value -> IntNode.valueOf(99_991)),
            new Way("2^31 - 1", value -> IntNode.valueOf(Integer.MAX_VALUE)),
            new Way("10^900", value -> BigIntegerNode.valueOf(BigInteger.TEN.pow(900))));

    private static final List<Way> OF_STRINGS = List.of(
            text("numbers 1999", text -> NUMERAL.matcher(text).replaceAll("1999")),
            text("last number 9973", text -> withLastNumber(text, "9973")),
            text("last number 2^31 - 1", text -> withLastNumber(text, "2147483647")),
            text("last number of 90,000 digits", text -> withLastNumber(text, "7".repeat(90_000))),
            text("exponents 97", text -> text.replaceAll("\\^\\d+", "^97")),
            text("to the 300th", text -> "(" + text + " + 1/3)^300"),
            text("nested", text -> "(".repeat(100_000) + text + ")".repeat(100_000)),
            text("repeated", text -> joined("", i -> text)),
            text("listed", text -> joined(",", i -> text)),
            text("multiplied", text -> joined("*", i -> "(" + text + ")")),
            text("added in many names", text -> joined(" + ", i -> renamed(text, i))));

    private static final List<Way> OF_LISTS = List.of(
            list("copies", 40_000, (item, i) -> item),
            list("copies with a large number", 40_000, (item, i) -> edited(item, text -> withLastNumber(text, "2000"))),
            list("a few copies in many names", 1_999, (item, i) -> edited(item, text -> renamed(text, i))),
            list("copies in many names", 90_000, (item, i) -> edited(item, text -> renamed(text, i))));

    /** For each value of the request's input, also those that the schema allows and the request leaves out. */
    static List<Inflation> of(JsonNode request, JsonNode inputSchema) {
        List<Inflation> all = new ArrayList<>();
        collect(request, "/input", inputSchema, all);
        return all;
    }

    private static void collect(JsonNode request, String pointer, JsonNode schema, List<Inflation> all) {
        JsonNode value = request.at(pointer);
        List<Way> ways =
                value.isArray() ? OF_LISTS : value.isTextual() ? OF_STRINGS : value.isNumber() ? OF_NUMBERS : List.of();
        ways.forEach(way -> all.add(new Inflation(request, pointer, way)));
        if (value.isArray() && !value.isEmpty()) {
            collect(request, pointer + "/0", schema.path("items"), all);
        }
        value.fieldNames()
                .forEachRemaining(name -> collect(
                        request, pointer + "/" + name, schema.path("properties").path(name), all));
        for (var field : schema.path("properties").properties()) {
            if (value.isObject() && !value.has(field.getKey())) {
                String place = pointer + "/" + field.getKey();
                collect(with(request, place, sample(field.getValue())), place, field.getValue(), all);
            }
        }
    }

    private static JsonNode sample(JsonNode schema) {
        return switch (schema.path("type").asText()) {
            case "array" -> JsonNodeFactory.instance.arrayNode().add(sample(schema.path("items")));
            case "integer", "number" -> IntNode.valueOf(2);
            case "boolean", "object" -> JsonNodeFactory.instance.nullNode();
            default -> TextNode.valueOf("x");
        };
    }

    String body() {
        return with(request, pointer, way.inflate().apply(request.at(pointer))).toString();
    }

    /** Equal for inflations that differ only in the kind and in the values around them. */
    String shape() {
        return pointer + " over " + request.at("/input/field").asText().replaceAll("\\d+", "n") + ": " + way.name();
    }

    @Override
    public String toString() {
        return request.path("kind").asText() + " " + shape();
    }

    private static JsonNode with(JsonNode request, String pointer, JsonNode value) {
        JsonNode copy = request.deepCopy();
        JsonPointer path = JsonPointer.compile(pointer);
        if (copy.at(path.head()) instanceof ArrayNode list) {
            list.set(path.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(path.head())).set(path.last().getMatchingProperty(), value);
        }
        return copy;
    }

    private static Way text(String name, UnaryOperator<String> edit) {
        return new Way(name, value -> edited(value, edit));
    }

    private static JsonNode edited(JsonNode value, UnaryOperator<String> edit) {
        return value.isTextual() ? TextNode.valueOf(edit.apply(value.asText())) : value;
    }

    private static Way list(String name, int count, BiFunction<JsonNode, Integer, JsonNode> copy) {
        return new Way(name, items -> {
            ArrayNode copies = JsonNodeFactory.instance.arrayNode();
            int fitting = CHARACTERS * items.size() / items.toString().length();
            for (int i = 0; i < Math.min(count, fitting); i++) {
                copies.add(copy.apply(items.get(i % items.size()), i));
            }
            return copies;
        });
    }

    private static String withLastNumber(String text, String number) {
        return LAST_NUMERAL.matcher(text).replaceFirst(number);
    }

    private static String renamed(String text, int index) {
        return LETTER.matcher(text).replaceAll("x" + (index % 1999 + 1));
    }

    private static String joined(String separator, IntFunction<String> part) {
        StringBuilder text = new StringBuilder(part.apply(0));
        for (int i = 1; i < CHARACTERS && text.length() < CHARACTERS; i++) {
            text.append(separator).append(part.apply(i));
        }
        return text.toString();
    }
}
