package dev.noether.internal.jobs.format;

import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A field of a result that is present.
 *
 * @param value a string, number, boolean, record, or list of such
 */
record Entry(String name, Syntax syntax, Object value) {
    /** The record's fields in order, with inline records opened. */
    static List<Entry> of(Object record) {
        List<Entry> entries = new ArrayList<>();
        for (Shape.Part part : Shape.of(record.getClass()).parts()) {
            Doc doc = part.component().getAnnotation(Doc.class);
            part.valueIn(record)
                    .ifPresent(value -> entries.addAll(
                            part.isInline()
                                    ? of(value)
                                    : List.of(new Entry(
                                            part.name(), doc == null ? Syntax.PLAIN : doc.as(), plain(value)))));
        }
        return entries;
    }

    private static Object plain(Object value) {
        if (value instanceof Json json) {
            String text = json.scalar().orElseGet(() -> JsonWriter.toText(json));
            return text.matches("\\d+") ? new BigInteger(text) : text;
        }
        if (value instanceof List<?> items && !items.isEmpty() && !(items.get(0) instanceof String)) {
            return items.stream().map(Entry::plain).toList();
        }
        return value instanceof Enum<?> constant ? Shape.spelling(constant) : value;
    }

    Entry holding(Object item) {
        return new Entry(name, syntax, plain(item));
    }

    /** The items of a list, or else this entry alone. */
    List<Entry> items() {
        return value instanceof List<?> items
                ? items.stream().map(this::holding).toList()
                : List.of(this);
    }

    List<String> texts() {
        return items().stream().map(item -> item.value().toString()).toList();
    }

    List<List<String>> rows() {
        return items().stream().map(Entry::texts).toList();
    }

    /** Whether this is a list of strings, or an empty one. */
    boolean isFlatList() {
        return value instanceof List<?> items && (items.isEmpty() || items.get(0) instanceof String);
    }

    /** Whether this is a list of rows of strings, with at least one column. */
    boolean isMatrix() {
        return value instanceof List<?> rows
                && !rows.isEmpty()
                && rows.get(0) instanceof List<?> row
                && !row.isEmpty()
                && row.get(0) instanceof String;
    }

    /** Visits every string, number and boolean below, as an entry with its own syntax. */
    void forEachLeaf(Consumer<Entry> visitor) {
        if (value instanceof List<?> items) {
            items.forEach(item -> holding(item).forEachLeaf(visitor));
        } else if (value instanceof Record record) {
            of(record).forEach(entry -> entry.forEachLeaf(visitor));
        } else {
            visitor.accept(this);
        }
    }

    /** basis as resultBasis. */
    String nameAfter(String prefix) {
        return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** groupOrder as "Group order". */
    String title() {
        if (name.equals("lmfdb")) {
            return "LMFDB";
        }
        String words = name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
