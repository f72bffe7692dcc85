package dev.noether.internal.jobs.input.text;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What reading one field's text finds besides its value: warnings, and facts about the ring. */
public final class Pasted {
    private final String pointer;
    private final Set<String> variables;
    private final Map<String, Json> ring = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** @param variables those that the request declares; none where it leaves them out */
    public Pasted(String pointer, List<String> variables) {
        this.pointer = pointer;
        this.variables = Set.copyOf(variables);
    }

    String pointer() {
        return pointer;
    }

    boolean hasVariables() {
        return !variables.isEmpty();
    }

    boolean declares(String name) {
        return variables.contains(name);
    }

    void states(String field, String value) {
        states(field, new Json.Str(value));
    }

    void states(String field, Json value) {
        ring.put(field, value);
    }

    /** One warning is enough to make somebody look. */
    void warn(String detail) {
        if (warnings.isEmpty()) {
            warnings.add(new Warning(detail, pointer));
        }
    }

    Refusal refusal(String detail) {
        return Refusal.invalid(pointer, detail);
    }

    /** The fields {@code variables}, {@code field} and {@code order}, as far as the text states them. */
    public Map<String, Json> ring() {
        return ring;
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
