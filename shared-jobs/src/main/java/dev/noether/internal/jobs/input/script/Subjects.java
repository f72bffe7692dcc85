package dev.noether.internal.jobs.input.script;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a script has declared and asked so far, of which a request takes the last. */
final class Subjects {
    /** A value and the number of the statement that gave it. */
    record Mention(Value value, int step) {}

    private final Scope scope;
    private final List<Mention> groups = new ArrayList<>();
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();
    private final Map<String, Formula> polynomials = new LinkedHashMap<>();
    private Optional<Mention> ideal = Optional.empty();
    private Optional<Mention> question = Optional.empty();
    private Optional<Mention> skippedAssignment = Optional.empty();
    private Optional<Mention> skippedCall = Optional.empty();
    private String idealName = "";
    private String groupName = "";
    private int step;

    Subjects(Scope scope) {
        this.scope = scope;
    }

    void nextStatement() {
        step++;
    }

    void ask(Value asked) {
        question = now(asked);
    }

    private Optional<Mention> now(Value value) {
        return Optional.of(new Mention(value, step));
    }

    /** Notes the value of a statement; the name is empty where it gets none. */
    void note(String name, Value value) {
        String key = name.isEmpty() ? "#" + step : name;
        Optional<Matrix> matrix = MatrixFunctions.from(value, scope);
        Optional<Group> group = value instanceof Question ? Optional.empty() : GroupFunctions.from(value, scope);
        if (value instanceof Ideal || (isPolynomialList(value) && !hasTrueIdeal())) {
            ideal = now(value);
            idealName = name;
        } else if (matrix.isPresent()) {
            matrices.put(key, matrix.get());
        } else if (group.isPresent()) {
            groups.add(new Mention(group.get(), step));
            groupName = name;
        } else if (value instanceof Formula formula && isPolynomial(formula)) {
            polynomials.remove(key);
            polynomials.put(key, formula);
        }
    }

    private boolean hasTrueIdeal() {
        return ideal.filter(last -> last.value() instanceof Ideal).isPresent();
    }

    private static boolean isPolynomialList(Value value) {
        return value instanceof Items list
                && list.holdsOnly(Formula.class)
                && list.items().stream().anyMatch(item -> isPolynomial((Formula) item));
    }

    private static boolean isPolynomial(Formula formula) {
        return !formula.isName() && !Arguments.isInteger(formula);
    }

    /** The name's value is unknown from here on, and so is any ideal or matrix that it stood for. */
    void spoil(String name, Unreadable failure) {
        scope.bind(name, failure);
        if (name.equals(idealName)) {
            ideal = now(failure);
        } else if (matrices.containsKey(name) || name.equals(groupName)) {
            groups.add(new Mention(failure, step));
        }
        polynomials.remove(name);
    }

    /** An earlier ideal or group must not stand in for a later one that could not be read. */
    void skip(Unreadable failure, boolean assigns, List<Word> words) {
        Set<String> names = words.stream()
                .limit(8)
                .map(word -> Arguments.folded(word.text()))
                .collect(Collectors.toSet());
        if (names.contains("ideal")) {
            ideal = now(failure);
        } else if (names.stream().anyMatch(name -> name.matches("(?:matrix|permutation|sub)?group|sub|matrix"))) {
            groups.add(new Mention(failure, step));
        } else if (assigns) {
            skippedAssignment = now(failure);
        } else {
            skippedCall = now(failure);
        }
    }

    Optional<Mention> question() {
        return question;
    }

    Optional<Mention> ideal() {
        return ideal;
    }

    List<Mention> groups() {
        return groups;
    }

    List<Matrix> matrices() {
        return List.copyOf(matrices.values());
    }

    List<Formula> polynomials() {
        return List.copyOf(polynomials.values());
    }

    /** Why the last assignment after this statement, or with {@code calls} any last statement, was not read. */
    Optional<Refusal> skippedAfter(int earlier, boolean calls) {
        return Stream.concat(skippedAssignment.stream(), calls ? skippedCall.stream() : Stream.empty())
                .filter(skipped -> skipped.step() >= earlier)
                .max(Comparator.comparingInt(Mention::step))
                .map(skipped -> ((Unreadable) skipped.value()).refusal());
    }
}
