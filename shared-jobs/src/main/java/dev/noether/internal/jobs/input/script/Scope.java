package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Grip;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names and the ring in use at one line of a script. */
final class Scope {
    private static final int BYTES_PER_NAME = 150;

    private final Language language;
    private final String pointer;
    private final Map<String, String> usersNames;
    private final Map<String, Value> bindings = new HashMap<>();
    private final Set<String> stems = new HashSet<>();
    private final List<Warning> warnings = new ArrayList<>();
    private Ring ring = Ring.NONE;
    private List<String> namesInUse = List.of();
    private int line;

    /** @param usersNames the variables that an export renamed, by their names in the script */
    Scope(Language language, String pointer, Map<String, String> usersNames) {
        this.language = language;
        this.pointer = pointer;
        this.usersNames = usersNames;
    }

    Language language() {
        return language;
    }

    String pointer() {
        return pointer;
    }

    void moveTo(int number) {
        line = number;
    }

    /** The value of a name; refused where its declaration could not be read. */
    Optional<Value> lookUp(String name) {
        Value value = bindings.get(name);
        if (value instanceof Unreadable unreadable) {
            throw unreadable.refusal();
        }
        return Optional.ofNullable(value);
    }

    boolean isBound(String name) {
        return bindings.containsKey(name);
    }

    /** Whether Singular's x(1) is a name and no call. */
    boolean hasIndexed(String stem) {
        return stems.contains(stem);
    }

    void bind(String name, Value value) {
        Budget.charge(1, BYTES_PER_NAME);
        bindings.put(name, value);
    }

    void noteIndexed(String stem) {
        stems.add(stem);
    }

    Ring ring() {
        return ring;
    }

    void use(Ring next) {
        ring = next;
        next.generators().stream().filter(Formula::isName).forEach(name -> bind(name.text(), name));
    }

    /** Makes this the ring in use, with variables of these names. */
    Ring declare(Ring shape, List<String> names) {
        VariableNames.requireCount(names.size(), pointer);
        List<String> variables = names.stream().map(this::usersName).toList();
        ring = shape.with(variables);
        namesInUse = names;
        for (int i = 0; i < names.size(); i++) {
            bind(names.get(i), new Formula(variables.get(i), Grip.ATOM, ring));
        }
        return ring;
    }

    /** Changes the field of the ring that was declared last. */
    Ring redeclare(Ring shape) {
        return declare(shape, namesInUse);
    }

    /** A name of the script as Noether spells it. */
    String usersName(String name) {
        String plain = VariableNames.plain(name.replace("@", "").replace("__", "_"));
        return usersNames.getOrDefault(name, plain.isEmpty() ? name : plain);
    }

    void warn(String detail) {
        warnings.add(new Warning("Line " + line + ": " + detail, pointer));
    }

    List<Warning> warnings() {
        return warnings;
    }

    Refusal refusal(String detail) {
        return refusal(ErrorCode.INVALID_INPUT, detail);
    }

    Refusal refusal(ErrorCode code, String detail) {
        return new Refusal(code, "Line " + line + ": " + detail, pointer);
    }

    Refusal notComputed(String what) {
        return refusal(
                ErrorCode.UNSUPPORTED,
                Excerpt.of(what) + " would have to be computed, and only declarations are read. Let " + language.title()
                        + " print the value, and paste that.");
    }

    Refusal controlRefusal(String word) {
        return refusal(
                ErrorCode.UNSUPPORTED,
                "'" + Excerpt.of(word) + "' belongs to a loop, a branch or a procedure, and only declarations are"
                        + " read. Let " + language.title() + " print the ideal or group, and paste that.");
    }
}
