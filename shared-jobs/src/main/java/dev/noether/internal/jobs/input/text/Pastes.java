package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Characters;
import dev.noether.internal.jobs.input.script.Script;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.Shape;
import dev.noether.internal.jobs.json.Spelling;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what kind of text a paste is, and reads the kinds that need no class of their own. */
public final class Pastes {
    /** Text of this form is common and plain, so it is spared the search for a system's signature. */
    private static final String PLAIN = "+-*/^,(). \n";

    private static final int LONGEST_SEARCHED = 10_000;

    /** Tells a list of matrices from a list of numbers. */
    private static final Pattern MATRIX = Pattern.compile("[\\[{]\\s*+[\\[{]|\\\\begin");

    private Pastes() {}

    /** The script in a source or file, if it is one. */
    public static Optional<Script> script(String text, String pointer) {
        if (isPlain(text)) {
            return Optional.empty();
        }
        return text.contains("=") && !isTypeset(text) ? Script.ofFragment(text, pointer) : Script.of(text, pointer);
    }

    /** The same for a field that usually holds formulas, where {@code =} makes an equation. */
    public static Optional<Script> scriptInField(String text, String pointer) {
        boolean statements =
                text.contains(";") && (text.contains(":=") || text.contains("ideal ") || text.contains("poly "));
        return statements ? script(text, pointer) : isPlain(text) ? Optional.empty() : Script.of(text, pointer);
    }

    private static boolean isTypeset(String text) {
        return text.contains("^{") || Markup.hasCommands(text) || Stacked.isStacked(text);
    }

    /** Whether there are only signs, numbers, and names of one letter with an index. */
    static boolean isPlain(String text) {
        Budget.scan(2.0 * text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean loneLetter = Characters.isLetter(c) && (i == 0 || !Characters.isLetter(text.charAt(i - 1)));
            if (!loneLetter && !Characters.isDigit(c) && PLAIN.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    /** JSON within a string: an object, or a list that begins with a quoted string. */
    static Optional<Json> json(String text) {
        String start = text.substring(0, Math.min(text.length(), 200)).strip();
        boolean begins = start.startsWith("{") || start.startsWith("[");
        return begins && start.matches("(?s)(?:\\{\\s*+(?:\"|\\w++\\s*+:)|\\[[\\[\\s]*+\").*")
                ? JsonReader.values(text, 1).stream().findFirst()
                : Optional.empty();
    }

    /** The value of a field that holds neither polynomials nor a group. */
    public static Json other(Json value, Type type) {
        if (!(value instanceof Json.Str string)) {
            return value;
        }
        String text = string.text();
        if (Shape.raw(type) == String.class) {
            return new Json.Str(Markup.withoutFences(text));
        }
        return json(text).orElseGet(() -> {
            if (Shape.raw(type) != List.class) {
                return value;
            }
            Class<?> item = Shape.raw(Shape.argument(type));
            if (item == Json.class && MATRIX.matcher(text).find()) {
                return new Json.Arr(MatrixText.all(text));
            }
            return item == List.class ? MatrixText.one(text) : words(value);
        });
    }

    /** In a list of names or numbers without commas, spaces separate. */
    static Json words(Json list) {
        Budget.spend(list.scalar().orElse("").length() / 4.0);
        return list instanceof Json.Str string && !string.text().contains(",")
                ? new Json.Str(string.text().replaceAll("(?<=[\\w'])\\h++(?=\\w)", ","))
                : list;
    }

    /** All strings and numbers in a value, in order. */
    public static List<String> leaves(Json value) {
        List<String> leaves = new ArrayList<>();
        mapped(value, leaf -> {
            leaves.add(leaf);
            return leaf;
        });
        return leaves;
    }

    /** The value with each string and number changed; where none changes, they keep their types. */
    static Json mapped(Json value, UnaryOperator<String> change) {
        Budget.spend(0.25);
        if (value instanceof Json.Arr list) {
            return new Json.Arr(
                    list.items().stream().map(item -> mapped(item, change)).toList());
        } else if (value instanceof Json.Obj object) {
            Map<String, Json> members = new LinkedHashMap<>();
            object.members().forEach((name, member) -> members.put(name, mapped(member, change)));
            return new Json.Obj(members);
        }
        Optional<String> changed = value.scalar().map(change);
        return changed.equals(value.scalar()) ? value : new Json.Str(changed.orElseThrow());
    }

    /** The string or number that a JSON pointer names. */
    public static Optional<String> at(Json root, String pointer) {
        Optional<Json> value = Optional.of(root);
        for (String step : pointer.split("/", -1)) {
            value = step.isEmpty() ? value : value.flatMap(parent -> child(parent, step));
        }
        return value.flatMap(Json::scalar);
    }

    /** The string at a JSON pointer, or the one that the value there was cut from. */
    public static Optional<String> around(Json root, String pointer) {
        return at(root, pointer)
                .or(() -> pointer.contains("/")
                        ? around(root, pointer.substring(0, pointer.lastIndexOf('/')))
                        : Optional.empty());
    }

    /** Where a column of an item is in the text that it was cut from, if it is still spelt as there. */
    public static OptionalInt place(String item, int column, String whole) {
        String bare = item.strip();
        if (whole.length() > LONGEST_SEARCHED) {
            return OptionalInt.empty();
        }
        Matcher found = Pattern.compile("(?<![\\w^*])" + Pattern.quote(bare) + "(?![\\w^*])")
                .matcher(whole);
        return found.find()
                ? OptionalInt.of(found.start() + Math.max(0, column - 1 - item.indexOf(bare)))
                : OptionalInt.empty();
    }

    private static Optional<Json> child(Json parent, String step) {
        if (parent instanceof Json.Obj object) {
            return Spelling.match(step, List.copyOf(object.members().keySet())).flatMap(object::get);
        }
        return parent instanceof Json.Arr list && step.matches("\\d{1,9}")
                ? list.items().stream().skip(Integer.parseInt(step)).findFirst()
                : Optional.empty();
    }
}
