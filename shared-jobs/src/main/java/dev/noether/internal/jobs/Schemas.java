package dev.noether.internal.jobs;

import dev.noether.internal.jobs.input.Orders;
import dev.noether.internal.jobs.input.Reading;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON Schemas (draft 2020-12) of the kinds' records. {@code x-syntax} carries a field's {@link Syntax}. */
public final class Schemas {
    private Schemas() {}

    public static Json.Obj input(Kind<?, ?> kind) {
        Json certify = typed("boolean").with("description", "Prove the result, or fail; never answer 'probable'");
        Json.Obj properties = properties(kind.inputType())
                .with(Question.CERTIFY, certify)
                .with(Reading.SOURCE, typed("string").with("description", Reading.SOURCE_DOC));
        return of(kind.inputType()).with("properties", properties).with("additionalProperties", new Json.Bool(false));
    }

    public static Json.Obj result(Kind<?, ?> kind) {
        return of(kind.resultType());
    }

    /** The schema of anything that the binder binds. */
    public static Json.Obj of(Type type) {
        Class<?> raw = Shape.raw(type);
        if (raw == Json.class) {
            return new Json.Obj(Map.of());
        } else if (raw == String.class) {
            return typed("string");
        } else if (raw == BigInteger.class) {
            return typed("string").with("pattern", "^-?[0-9]+$");
        } else if (raw == boolean.class || raw == Boolean.class) {
            return typed("boolean");
        } else if (raw == double.class || raw == Double.class) {
            return typed("number");
        } else if (raw.isPrimitive() || Number.class.isAssignableFrom(raw)) {
            return typed("integer");
        } else if (raw == List.class) {
            return typed("array").with("items", of(Shape.argument(type)));
        } else if (raw.isEnum()) {
            List<String> names = Arrays.stream(raw.getEnumConstants())
                    .map(constant -> Shape.spelling((Enum<?>) constant))
                    .toList();
            return typed("string").with("enum", Json.Arr.ofStrings(names));
        }
        List<String> required = Shape.of(raw).fields().stream()
                .filter(Shape.Part::isRequired)
                .map(Shape.Part::name)
                .toList();
        return typed("object").with("properties", properties(raw)).with("required", Json.Arr.ofStrings(required));
    }

    private static Json.Obj properties(Class<?> recordType) {
        Map<String, Json> properties = new LinkedHashMap<>();
        for (Shape.Part field : Shape.of(recordType).fields()) {
            boolean order = field.type() == Json.class && field.name().equals("order");
            Json.Obj schema = order ? orderSchema() : of(field.type());
            Doc doc = field.component().getAnnotation(Doc.class);
            if (doc != null) {
                schema = schema.with("description", doc.value());
                schema = doc.as() == Syntax.PLAIN ? schema : schema.with("x-syntax", Shape.spelling(doc.as()));
            }
            properties.put(field.name(), schema);
        }
        return new Json.Obj(properties);
    }

    private static Json.Obj orderSchema() {
        Json named = typed("string").with("enum", Json.Arr.ofStrings(Orders.NAMES));
        return Json.Obj.of("oneOf", new Json.Arr(List.of(named, of(Orders.Parameters.class))));
    }

    private static Json.Obj typed(String name) {
        return Json.Obj.of("type", new Json.Str(name));
    }
}
