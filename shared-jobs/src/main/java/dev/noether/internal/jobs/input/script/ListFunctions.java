package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Grip;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.MatrixSpace;
import dev.noether.internal.jobs.input.script.Value.Permutation;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.List;
import java.util.Optional;

/** The functions that take values apart, convert them, or only show them. */
final class ListFunctions {
    private ListFunctions() {}

    static Optional<Value> of(Arguments call) {
        Value value =
                switch (call.name()) {
                    case "gens", "generators", "basis", "vars", "indeterminatesofpolynomialring", "generatorsofideal" ->
                        generators(call.get(0));
                    case "gen", "par", "name" -> generator(call);
                    case "objgens", "objgen" -> call.required(Ring.class);
                    case "ring", "parent" -> call.get(0).ring();
                    case "basering", "coefficientring" -> call.get(0).ring().coefficients();
                    case "list", "tolist", "tuple", "sequence", "intvec" ->
                        call.values().size() == 1 && call.language() != Language.SINGULAR
                                ? call.get(0)
                                : Items.of('[', call.values());
                    case "naturalcharacter" -> call.get(0);
                    case "print",
                            "println",
                            "show",
                            "display",
                            "view",
                            "tostring",
                            "string",
                            "latex",
                            "tex",
                            "netlist",
                            "tableform",
                            "matrixform",
                            "inputform",
                            "column",
                            "entries",
                            "flatten",
                            "first",
                            "betti",
                            "minres",
                            "size",
                            "length",
                            "len",
                            "numgens",
                            "timing",
                            "factor" -> shown(call);
                    default -> null;
                };
        return Optional.ofNullable(value);
    }

    /** A question's answer may be shown in any way. Of other values nothing that is computed here may be used. */
    private static Value shown(Arguments call) {
        return call.first(Question.class)
                .<Value>map(question -> question)
                .orElseGet(() -> new Unreadable(call.scope().notComputed(call.function() + "(...)")));
    }

    private static Value generators(Value owner) {
        if (owner instanceof Ring ring) {
            return Items.of('(', ring.generators());
        }
        return owner instanceof Ideal ideal
                ? Items.of(
                        '[',
                        ideal.generators().stream().map(f -> f.in(ideal.ring())).toList())
                : owner;
    }

    private static Value generator(Arguments call) {
        Ring ring = call.name().equals("par") ? call.scope().ring().coefficients() : call.required(Ring.class);
        int first = call.language().firstIndex();
        return generator(ring, call.integers().stream().findFirst().orElse(first) - first, call.scope());
    }

    static Formula generator(Ring ring, int place, Scope scope) {
        return at(ring.generators(), place, scope);
    }

    static Value item(Value owner, Value index, Scope scope) {
        if (owner instanceof Formula number && index instanceof Ring ring) {
            return number.in(ring);
        }
        int place = Arguments.integer(index, scope) - scope.language().firstIndex();
        if (owner instanceof Matrix matrix && scope.language() != Language.MACAULAY2) {
            return Items.of('[', at(matrix.rows(), place, scope));
        }
        if (generators(owner) instanceof Items list) {
            return at(list.items(), place, scope);
        }
        throw scope.notComputed("This entry");
    }

    private static <T> T at(List<T> items, int place, Scope scope) {
        if (place < 0 || place >= items.size()) {
            throw scope.refusal("There is no entry " + (place + scope.language().firstIndex()) + " here.");
        }
        return items.get(place);
    }

    /** {@code R(1)}, {@code GL(2,K)![0,1,1,0]}, {@code S((1,2))}. */
    static Value converted(Value parent, Arguments call) {
        Value value = call.values().size() == 1 ? call.get(0) : Items.of('(', call.values());
        Scope scope = call.scope();
        if (parent instanceof MatrixSpace space) {
            return MatrixFunctions.square(space.size(), value, space.ring(), scope);
        } else if (parent instanceof Group group) {
            Value element = Arguments.isInteger(value) ? Items.of('(', List.of()) : value;
            return new Permutation(GroupFunctions.permutation(element, scope).json(), group.degree());
        } else if (parent instanceof Ring ring && value instanceof Formula formula) {
            return formula.in(ring);
        } else if (parent instanceof Ring ring
                && value instanceof Text text
                && !text.content().isBlank()) {
            return new Formula(text.content(), Grip.SUM, ring);
        } else if (parent instanceof Ring ring
                && value instanceof Items list
                && ring.variables().size() == 1) {
            return byCoefficients(Arguments.formulas(list, scope), ring);
        }
        throw scope.notComputed("This conversion or call");
    }

    /** The constant term comes first. */
    private static Formula byCoefficients(List<Formula> coefficients, Ring ring) {
        StringBuilder sum = new StringBuilder("0");
        for (int i = 0; i < coefficients.size(); i++) {
            String term = "+" + coefficients.get(i).within(Grip.PRODUCT) + "*"
                    + ring.variables().get(0) + "^" + i;
            Budget.charge(1, term.length());
            sum.append(term);
        }
        return new Formula(sum.toString(), Grip.SUM, ring);
    }
}
