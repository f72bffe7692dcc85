package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Option;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The arguments of one call. The systems order them differently, so they are mostly found by their types.
 *
 * @param function as it was written
 * @param values the owner first, for a method
 * @param names those that the statement gives to the generators, as in {@code P<x,y> := ...}
 */
record Arguments(String function, List<Value> values, List<String> names, Scope scope) {
    private static final int LONGEST_INTEGER = 1_300;
    private static final Pattern ARITHMETIC = Pattern.compile("[-+*^()\\d ]{1," + LONGEST_INTEGER + "}+");
    private static final int WORK_PER_NUMBER = 20;

    /** polynomial_ring and PolynomialRing are one function. */
    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("@", "");
    }

    String name() {
        return folded(function);
    }

    Language language() {
        return scope.language();
    }

    List<Value> positional() {
        return values.stream().filter(value -> !(value instanceof Option)).toList();
    }

    Value get(int index) {
        List<Value> positional = positional();
        if (index >= positional.size()) {
            throw misfit();
        }
        return positional.get(index);
    }

    <T extends Value> List<T> all(Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T extends Value> Optional<T> first(Class<T> type) {
        return all(type).stream().findFirst();
    }

    <T extends Value> T required(Class<T> type) {
        return first(type).orElseThrow(this::misfit);
    }

    Optional<Value> option(String... spellings) {
        return all(Option.class).stream()
                .filter(option -> List.of(spellings).contains(option.name()))
                .map(Option::value)
                .findFirst();
    }

    /** The arguments that are whole numbers. */
    List<Integer> integers() {
        return values.stream()
                .filter(Arguments::isInteger)
                .map(value -> integer(value, scope))
                .toList();
    }

    int firstInteger() {
        return integers().stream().findFirst().orElseThrow(this::misfit);
    }

    Refusal misfit() {
        return scope.refusal(
                ErrorCode.UNSUPPORTED, "These arguments of " + Excerpt.of(function) + " are not understood.");
    }

    static boolean isInteger(Value value) {
        Budget.spend(value instanceof Formula formula ? Math.min(formula.text().length(), LONGEST_INTEGER) / 16.0 : 0);
        return value instanceof Formula formula
                && ARITHMETIC.matcher(formula.text()).matches();
    }

    static boolean isIntegerList(Value value) {
        return value instanceof Items list && list.items().stream().allMatch(Arguments::isInteger);
    }

    static BigInteger largeInteger(Value value, Scope scope) {
        if (value instanceof Formula formula && isInteger(formula)) {
            if (formula.text().chars().allMatch(Character::isDigit)) {
                return new BigInteger(formula.text());
            }
            Budget.spend(WORK_PER_NUMBER);
            Rational number = Refusal.at(scope.pointer(), () -> Notation.number(RationalField.QQ, formula.text()));
            if (number.isInteger()) {
                return number.numerator();
            }
        }
        throw scope.refusal("A whole number is needed here.");
    }

    static int integer(Value value, Scope scope) {
        BigInteger number = largeInteger(value, scope);
        if (number.abs().bitLength() >= Integer.SIZE - 1) {
            throw scope.refusal(ErrorCode.TOO_LARGE, "This number is past the limit of 2^30 - 1.");
        }
        return number.intValue();
    }

    static List<Integer> integers(Value list, Scope scope) {
        return formulas(list, scope).stream().map(item -> integer(item, scope)).toList();
    }

    /** A string's content, or a name that stands for itself. */
    static Optional<String> word(Value value) {
        if (value instanceof Formula formula && formula.isName()) {
            return Optional.of(formula.text());
        }
        return value instanceof Text text ? Optional.of(text.content()) : Optional.empty();
    }

    /** All polynomials in a value, however it is nested. */
    static List<Formula> formulas(Value value, Scope scope) {
        List<Formula> formulas = new ArrayList<>();
        collect(value, formulas, scope);
        return formulas;
    }

    private static void collect(Value value, List<Formula> formulas, Scope scope) {
        Budget.charge(0.25, 8);
        if (value instanceof Formula formula) {
            formulas.add(formula);
        } else if (value instanceof Items list) {
            list.items().forEach(item -> collect(item, formulas, scope));
        } else if (value instanceof Ideal ideal) {
            ideal.generators().forEach(item -> collect(item, formulas, scope));
        } else if (value instanceof Matrix matrix) {
            matrix.rows().forEach(row -> row.forEach(item -> collect(item, formulas, scope)));
        } else if (value instanceof Question question) {
            throw scope.notComputed("The result of " + question.kind());
        } else {
            throw scope.refusal("Polynomials are needed here.");
        }
    }
}
