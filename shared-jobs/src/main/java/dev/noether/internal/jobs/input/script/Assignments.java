package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Chain;
import dev.noether.internal.jobs.input.script.Node.Enclosed;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Quotient;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Binds names: one, several at once, with generators as in {@code P<x,y>}, or an entry of a list. */
final class Assignments {
    private final Scope scope;
    private final Subjects subjects;
    private final Evaluation evaluation;

    Assignments(Scope scope, Subjects subjects, Evaluation evaluation) {
        this.scope = scope;
        this.subjects = subjects;
        this.evaluation = evaluation;
    }

    void read(List<Node> targets, String sign, List<Node> sources) {
        Node target = targets.get(0);
        if (!sign.equals("=") && !sign.equals(":=")) {
            String operation = sign.substring(0, 1);
            Node changed =
                    new Chain(List.of(operation.equals("*") ? "*" : "+", operation), List.of(target, whole(sources)));
            assign(target, evaluation.of(changed));
        } else if (target instanceof Applied named && named.bracket() == '<') {
            withGenerators(named, whole(sources));
        } else if (targets.size() > 1) {
            unpack(targets, evaluation.of(whole(sources)));
        } else {
            assign(target, evaluation.of(whole(sources)));
        }
    }

    private static Node whole(List<Node> sources) {
        return sources.size() == 1 ? sources.get(0) : new Enclosed('(', sources);
    }

    private void withGenerators(Applied target, Node source) {
        List<String> names = evaluation.names().of(target.arguments());
        Value value = evaluation.of(source, names);
        if (value instanceof Quotient) {
            throw FieldFunctions.inQuotient(scope);
        }
        assign(target.head(), value);
        List<Formula> generators = value instanceof Ring ring ? ring.generators() : List.of();
        if (generators.size() == names.size()) {
            IntStream.range(0, names.size()).forEach(i -> scope.bind(names.get(i), generators.get(i)));
        } else if (names.size() == 1 && !generators.isEmpty()) {
            scope.bind(names.get(0), Items.of('[', generators));
        } else {
            throw scope.refusal("These names do not fit the generators.");
        }
    }

    private void assign(Node target, Value value) {
        if (target instanceof Name name) {
            bind(name.name(), keepingType(name.name(), value));
        } else if (target instanceof Enclosed several) {
            unpack(several.items(), value);
        } else if (target instanceof Applied entry && entry.head() instanceof Name list && isContainer(list.name())) {
            bind(list.name(), replaced(evaluation.of(list), evaluation.all(entry.arguments()), value));
        } else if (target instanceof Applied call && call.bracket() == '(' && scope.language() != Language.SINGULAR) {
            throw scope.controlRefusal("f(...) =");
        } else {
            evaluation.names().of(target).forEach(name -> bind(name, value));
        }
    }

    void bind(String name, Value value) {
        scope.bind(name, value);
        if (!ScriptFields.namesField(name)) {
            subjects.note(name, value);
        }
    }

    /** Singular converts to the type that a name was declared with. */
    private Value keepingType(String name, Value value) {
        if (scope.language() != Language.SINGULAR) {
            return value;
        }
        Optional<Value> before = scope.lookUp(name);
        if (before.isPresent() && before.get() instanceof Matrix matrix) {
            return SingularDeclarations.matrix(
                    matrix.rows().size(), matrix.rows().get(0).size(), value, scope);
        }
        return before.filter(Ideal.class::isInstance).isPresent() ? SingularDeclarations.ideal(value, scope) : value;
    }

    private boolean isContainer(String name) {
        return scope.lookUp(name).filter(value -> !(value instanceof Formula)).isPresent();
    }

    /** A ring comes with its generators, and of any other function's values only the first is known. */
    private void unpack(List<Node> targets, Value value) {
        if (value instanceof Items list && list.items().size() == targets.size()) {
            IntStream.range(0, targets.size())
                    .forEach(i -> assign(targets.get(i), list.items().get(i)));
        } else if (value instanceof Items || (value instanceof Formula && targets.size() > 1) || targets.isEmpty()) {
            throw scope.refusal("The names and the values differ in number.");
        } else {
            assign(targets.get(0), value);
            List<Node> others = targets.subList(1, targets.size());
            if (value instanceof Ring ring) {
                nameGenerators(others, ring.generators());
            } else {
                evaluation
                        .names()
                        .of(others)
                        .forEach(name -> scope.bind(name, new Unreadable(scope.notComputed(name))));
            }
        }
    }

    private void nameGenerators(List<Node> targets, List<Formula> generators) {
        List<String> names = evaluation.names().of(targets);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Budget.spend(generators.size());
            List<Formula> family = names.size() == 1
                    ? generators
                    : generators.stream()
                            .filter(x -> x.text().replaceAll("\\d++$", "").equals(name))
                            .toList();
            boolean vector = family.size() == 1
                    && family.get(0).isName()
                    && family.get(0).text().equals(name + "1");
            scope.bind(name, names.size() == generators.size() && !vector ? generators.get(i) : Items.of('[', family));
        }
    }

    void append(Node list, List<Node> added) {
        if (!(list instanceof Name name && evaluation.of(list) instanceof Items before)) {
            throw scope.notComputed("This change of a list");
        }
        List<Value> items = new ArrayList<>(before.items());
        items.addAll(evaluation.all(added));
        bind(name.name(), Items.of(before.bracket(), items));
    }

    private Value replaced(Value container, List<Value> indices, Value entry) {
        if (indices.isEmpty()) {
            return entry;
        }
        int place = Arguments.integer(indices.get(0), scope) - scope.language().firstIndex();
        List<Value> items = new ArrayList<>(entries(container));
        if (place < 0 || place > items.size() || (place == items.size() && indices.size() > 1)) {
            throw scope.refusal("Entries are read only where none before them is missing.");
        }
        if (place == items.size()) {
            items.add(entry);
        } else {
            items.set(place, replaced(items.get(place), indices.subList(1, indices.size()), entry));
        }
        Items changed = Items.of('[', items);
        if (container instanceof Matrix) {
            return MatrixFunctions.of(MatrixFunctions.ofRows(changed, scope).rows(), container.ring());
        }
        return container instanceof Ideal ? new Ideal(Arguments.formulas(changed, scope), container.ring()) : changed;
    }

    private List<? extends Value> entries(Value container) {
        if (container instanceof Matrix matrix) {
            return matrix.rows().stream().map(row -> Items.of('[', row)).toList();
        }
        return container instanceof Items list ? list.items() : Arguments.formulas(container, scope);
    }
}
