package dev.noether.internal.jobs.json;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.TextLists;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Binds JSON to records. It forgives what has one meaning (letter case, a number for a string, one string for a list)
 * and refuses the rest with a pointer to the value.
 *
 * <p>Components may be String, boolean, int, long, double, their boxes, BigInteger, an enum, a record, {@link Json},
 * and List or Optional of these.
 */
public final class Binder {
    private static final int MAX_NUMERAL_LENGTH = 100_000;
    private static final int MAX_SMALL_NUMERAL_LENGTH = 40;

    private static final int BYTES_PER_VALUE = 24;

    /** The JDK converts numerals in quadratic time. */
    private static final double DIGIT_PAIRS_PER_UNIT = 2_000;

    private Binder() {}

    public static <T> T bind(Json json, Class<T> type, String pointer) {
        return type.cast(value(json, type, pointer));
    }

    private static Object value(Json json, Type type, String pointer) {
        Class<?> raw = Shape.raw(type);
        Budget.charge(1, BYTES_PER_VALUE);
        Budget.scan(json.scalar().orElse("").length());
        if (raw == Json.class) {
            return json;
        } else if (raw == String.class) {
            return scalar(json, pointer, "a string");
        } else if (raw == List.class) {
            return list(json, Shape.argument(type), pointer);
        } else if (raw == boolean.class || raw == Boolean.class) {
            return truth(json, pointer);
        } else if (raw == int.class || raw == Integer.class) {
            return (int) integer(json, Integer.SIZE, pointer);
        } else if (raw == long.class || raw == Long.class) {
            return integer(json, Long.SIZE, pointer);
        } else if (raw == double.class || raw == Double.class) {
            return number(json, MAX_SMALL_NUMERAL_LENGTH, pointer).doubleValue();
        } else if (raw == BigInteger.class) {
            return whole(json, MAX_NUMERAL_LENGTH, pointer);
        } else if (raw.isEnum()) {
            return constant(scalar(json, pointer, "a name"), raw, pointer);
        }
        Shape shape = Shape.of(raw);
        return record(
                shape,
                members(json, shape.fields().stream().map(Shape.Part::name).toList(), pointer),
                pointer);
    }

    /** The members of an object under their known names, without those that are null. */
    public static Map<String, Json> members(Json json, List<String> known, String pointer) {
        if (!(json instanceof Json.Obj object)) {
            throw mismatch(json, pointer, "an object with the fields " + String.join(", ", known));
        }
        Map<String, Json> members = new HashMap<>();
        object.members().forEach((typed, value) -> {
            String place = pointer + "/" + Excerpt.of(typed).replace("~", "~0").replace("/", "~1");
            String name = Spelling.match(typed, known)
                    .orElseThrow(() -> Refusal.invalid(place, Spelling.unknown("field", typed, known)));
            if (!(value instanceof Json.Null) && members.put(name, value) != null) {
                throw Refusal.invalid(place, "The field '" + name + "' is given twice. Give it once.");
            }
        });
        return members;
    }

    /** Binds members that {@link #members} has already checked. */
    public static <T> T bindMembers(Map<String, Json> members, Class<T> type, String pointer) {
        return type.cast(record(Shape.of(type), members, pointer));
    }

    private static Object record(Shape shape, Map<String, Json> members, String pointer) {
        Object[] values = new Object[shape.parts().size()];
        for (int i = 0; i < values.length; i++) {
            Shape.Part part = shape.parts().get(i);
            Json member = members.get(part.name());
            String place = pointer + "/" + part.name();
            if (part.isInline()) {
                values[i] = record(Shape.of(Shape.raw(part.type())), members, pointer);
            } else if (member != null) {
                Object value = value(member, part.type(), place);
                values[i] = part.optional() ? Optional.of(value) : value;
            } else if (part.isRequired()) {
                throw Refusal.invalid(place, "The field '" + part.name() + "' is missing. Add it.");
            } else {
                values[i] = part.optional() ? Optional.empty() : false;
            }
        }
        return Refusal.at(pointer, () -> shape.create(values));
    }

    private static List<Object> list(Json json, Type itemType, String pointer) {
        List<Json> items;
        if (json instanceof Json.Arr array) {
            items = array.items();
        } else {
            items = Json.Arr.ofStrings(TextLists.split(scalar(json, pointer, "a list")))
                    .items();
            if (Shape.raw(itemType) == List.class && items.equals(List.of(json))) {
                throw mismatch(json, pointer, "a list of lists");
            }
        }
        List<Object> list = new ArrayList<>(items.size());
        for (Json item : items) {
            list.add(value(item, itemType, pointer + "/" + list.size()));
        }
        return List.copyOf(list);
    }

    private static boolean truth(Json json, String pointer) {
        if (json instanceof Json.Bool truth) {
            return truth.value();
        }
        return switch (json.scalar().orElse("").strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw mismatch(json, pointer, "true or false");
        };
    }

    private static long integer(Json json, int bits, String pointer) {
        BigInteger value = whole(json, MAX_SMALL_NUMERAL_LENGTH, pointer);
        if (value.abs().bitLength() >= bits) {
            throw new Refusal(
                    ErrorCode.TOO_LARGE, "This number is past the limit of 2^" + (bits - 1) + " - 1.", pointer);
        }
        return value.longValue();
    }

    private static BigInteger whole(Json json, int maxLength, String pointer) {
        BigDecimal number = number(json, maxLength, pointer);
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw mismatch(json, pointer, "an integer");
        }
        return number.toBigInteger();
    }

    private static BigDecimal number(Json json, int maxLength, String pointer) {
        String text = scalar(json, pointer, "a number").strip().replace('−', '-');
        try {
            if (text.length() <= maxLength) {
                Budget.spend(Math.pow(text.length(), 2) / DIGIT_PAIRS_PER_UNIT);
                BigDecimal number = new BigDecimal(text);
                if (Math.abs((long) number.scale()) <= maxLength) {
                    return number;
                }
            }
        } catch (NumberFormatException e) {
            throw mismatch(json, pointer, "a number");
        }
        throw new Refusal(ErrorCode.TOO_LARGE, "This number has too many digits.", pointer);
    }

    private static Object constant(String typed, Class<?> type, String pointer) {
        Object[] constants = type.getEnumConstants();
        List<String> names =
                Arrays.stream(constants).map(c -> Shape.spelling((Enum<?>) c)).toList();
        return Spelling.match(typed, names)
                .map(name -> constants[names.indexOf(name)])
                .orElseThrow(() -> Refusal.invalid(pointer, Spelling.unknown("value", typed, names)));
    }

    private static String scalar(Json json, String pointer, String wanted) {
        return json.scalar().orElseThrow(() -> mismatch(json, pointer, wanted));
    }

    private static Refusal mismatch(Json json, String pointer, String wanted) {
        String found = json instanceof Json.Obj
                ? "an object"
                : json instanceof Json.Arr ? "a list" : Excerpt.of(JsonWriter.toText(json));
        return Refusal.invalid(pointer, "Expected " + wanted + " here, but found " + found + ".");
    }
}
