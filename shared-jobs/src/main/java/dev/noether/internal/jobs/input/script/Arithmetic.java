package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Grip;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Ordering;
import dev.noether.internal.jobs.input.script.Value.Ring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sums, products and powers. Those of polynomials are only written down; the notation's own reader expands them. */
final class Arithmetic {
    private final Scope scope;

    Arithmetic(Scope scope) {
        this.scope = scope;
    }

    Value chain(List<String> signs, List<Value> operands) {
        boolean sum = "+-".contains(signs.get(0));
        if (signs.contains("&&")) {
            return Items.of('[', operands);
        } else if (operands.stream().allMatch(Formula.class::isInstance) && !signs.contains("%")) {
            return formula(signs, operands, sum ? Grip.SUM : Grip.PRODUCT);
        } else if (operands.stream().allMatch(Ordering.class::isInstance)) {
            return OrderFunctions.ordering(Items.of('[', operands), scope);
        } else if (sum && operands.size() == 1) {
            return signs.get(0).equals("+")
                    ? operands.get(0)
                    : scaled(List.of("*", "*"), List.of(minusOne(), operands.get(0)));
        } else if (sum && !signs.contains("-")) {
            return joined(operands);
        } else if (!sum && operands.stream().anyMatch(Ring.class::isInstance) && operands.size() == 2) {
            return withRing(signs.get(1), operands.get(0), operands.get(1));
        }
        return sum ? fail() : scaled(signs, operands);
    }

    private static Formula minusOne() {
        return new Formula("-1", Grip.SUM, Ring.NONE);
    }

    private Value fail() {
        throw scope.notComputed("This sum, product or power");
    }

    private static Formula formula(List<String> signs, List<Value> operands, Grip grip) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < operands.size(); i++) {
            String sign = signs.get(i).substring(0, 1);
            Formula operand = (Formula) operands.get(i);
            Budget.charge(operand.text().length() / 64.0, operand.text().length());
            text.append(i == 0 && !sign.equals("-") ? "" : sign)
                    .append(operand.within(sign.equals("/") ? Grip.ATOM : sign.equals("+") ? Grip.SUM : Grip.PRODUCT));
        }
        Budget.hold(-text.length());
        return new Formula(text.toString(), grip, Ring.widest(operands));
    }

    /** A sum of ideals, or in Python of lists. */
    private Value joined(List<Value> operands) {
        if (scope.language() == Language.SAGE && operands.stream().allMatch(Items.class::isInstance)) {
            return Items.of(
                    '[',
                    operands.stream()
                            .flatMap(list -> ((Items) list).items().stream())
                            .toList());
        }
        List<Value> ideals = operands.stream().map(QuestionFunctions::generated).toList();
        return ideals.stream().anyMatch(Ideal.class::isInstance)
                ? new Ideal(Arguments.formulas(Items.of('[', ideals), scope), Ring.widest(ideals))
                : fail();
    }

    /** {@code ZZ/7}, {@code R/I}, and Sage's {@code (f, g)*R}. */
    private Value withRing(String sign, Value left, Value right) {
        if (sign.equals("/") && left instanceof Ring ring) {
            return FieldFunctions.quotient(ring, right, scope);
        }
        Value generators = left instanceof Ring ? right : left;
        return sign.equals("*")
                ? new Ideal(Arguments.formulas(generators, scope), (left instanceof Ring ? left : right).ring())
                : fail();
    }

    /** One matrix or list among numbers. */
    private Value scaled(List<String> signs, List<Value> operands) {
        int[] others = IntStream.range(0, operands.size())
                .filter(i -> !(operands.get(i) instanceof Formula))
                .toArray();
        if (others.length != 1 || !signs.get(others[0]).equals("*") || signs.contains("%")) {
            return fail();
        }
        Value scaled = operands.get(others[0]);
        if (scaled instanceof Items && scope.language().isOneOf(Language.SAGE, Language.MAGMA)) {
            return fail();
        }
        return entrywise(scaled, entry -> {
            Budget.spend(operands.size());
            List<Value> factors = new ArrayList<>(operands);
            factors.set(others[0], entry);
            return formula(signs, factors, Grip.PRODUCT);
        });
    }

    private Value entrywise(Value value, UnaryOperator<Formula> change) {
        if (value instanceof Matrix matrix) {
            return MatrixFunctions.of(
                    matrix.rows().stream()
                            .map(row -> row.stream().map(change).toList())
                            .toList(),
                    matrix.ring());
        } else if (value instanceof Items list) {
            return Items.of(
                    list.bracket(),
                    list.items().stream().map(item -> entrywise(item, change)).toList());
        }
        return value instanceof Formula formula ? change.apply(formula) : fail();
    }

    Value power(Value base, Value exponent) {
        if (!(base instanceof Formula raised && exponent instanceof Formula by)) {
            return fail();
        }
        if (raised.equals(Predefined.EULER)) {
            return Formula.atom("exp(" + by.text() + ")");
        }
        return new Formula(raised.within(Grip.ATOM) + "^" + by.within(Grip.ATOM), Grip.PRODUCT, raised.ring());
    }

    /** Functions of numbers, and those that change only the form or the type of a polynomial. */
    Optional<Value> function(Arguments call) {
        Value value =
                switch (call.name()) {
                    case "sqrt", "er", "squareroot" -> applied("sqrt", call);
                    case "cos", "sin", "exp" -> applied(call.name(), call);
                    case "e", "rootofunity", "zeta" -> rootOfUnity(call);
                    case "z" -> applied("Z", call);
                    case "one", "zero" ->
                        Formula.atom(call.name().equals("one") ? "1" : "0")
                                .in(call.get(0).ring());
                    case "poly", "number", "expand" -> call.get(0);
                    case "subscript" -> subscripted(call);
                    case "sum", "product", "prod", "total" -> folded(call);
                    default -> null;
                };
        return Optional.ofNullable(value);
    }

    private static Formula applied(String function, Arguments call) {
        Formula argument = call.required(Formula.class);
        return Formula.atom(function + "(" + argument.text() + ")").in(argument.ring());
    }

    /** In a finite field another system's root of unity need not be ours. */
    private Value rootOfUnity(Arguments call) {
        Optional<Ring> field = call.first(Ring.class);
        if (field.filter(given -> given.field().startsWith("GF")).isPresent()) {
            throw scope.notComputed("A root of unity in a finite field");
        }
        return call.integers().isEmpty() && field.isPresent()
                ? ListFunctions.generator(field.get(), 0, scope)
                : Formula.atom("E(" + call.firstInteger() + ")").in(field.orElse(Ring.NONE));
    }

    private Value subscripted(Arguments call) {
        String name =
                Arguments.word(call.get(0)).filter(stem -> !stem.isEmpty()).orElseThrow(call::misfit);
        for (int index : call.integers()) {
            Budget.scan(name.length());
            name = IndexedNames.indexed(name, index, false);
        }
        return Formula.atom(name);
    }

    private Value folded(Arguments call) {
        if (call.values().size() != 1 || !(call.get(0) instanceof Items list && list.holdsOnly(Formula.class))) {
            throw call.misfit();
        }
        String sign = call.name().startsWith("prod") ? "*" : "+";
        return chain(Collections.nCopies(list.items().size(), sign), list.items());
    }
}
