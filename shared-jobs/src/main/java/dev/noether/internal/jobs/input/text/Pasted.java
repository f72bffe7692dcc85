package dev.noether.internal.jobs.input.text;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What reading one field's text finds besides its value: warnings, and facts about the ring. */
public final class Pasted {
    private final String pointer;
    private final Optional<Json> variables;
    private final Map<String, Json> ring = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Set<String> declared;

    /** For the field at the pointer, in a request with these {@code variables}. */
    public Pasted(String pointer, Optional<Json> variables) {
        this.pointer = pointer;
        this.variables = variables;
    }

    String pointer() {
        return pointer;
    }

    boolean hasVariables() {
        return variables.isPresent();
    }

    boolean declares(String name) {
        if (declared == null) {
            declared = Doubts.names(variables.map(Pastes::leaves).orElse(List.of()))
                    .keySet();
        }
        return declared.contains(name);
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
