package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.notation.internal.Expression.SquareRoot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gathers the variables and the field that expressions need, where the user named none. */
public final class Inference {
    private static final Pattern BARE_POWER_OF_TEN = Pattern.compile("\\d+([eE])[-+]?\\d+");

    /** Mostly for sorting. */
    private static final int WORK_PER_NAME = 40;

    private static final int BYTES_PER_NAME = 200;

    private final Set<String> names = new HashSet<>();
    private final Set<String> stems = new HashSet<>();
    private final Set<Rational> radicands = new HashSet<>();
    private long conductor = 1;

    public void add(Expression expression) {
        expression.walk(node -> {
            if (node instanceof Name name) {
                addName(name);
            } else if (node instanceof RootOfUnity root) {
                PlacedFault.at(node.column(), () -> require(root.order()));
            } else if (node instanceof SquareRoot root && radicands.add(root.radicand())) {
                PlacedFault.at(node.column(), () -> require(SquareRoots.conductor(root.radicand())));
            }
        });
    }

    private void addName(Name name) {
        if (names.add(name.name())) {
            Budget.charge(WORK_PER_NAME, BYTES_PER_NAME);
            stems.add(Vocabulary.stem(name.name()));
        }
    }

    /** Widens the field to hold E(order). */
    public Inference require(int order) {
        conductor = Primes.lcm(conductor, order % 4 == 2 ? order / 2 : order);
        if (conductor > Integer.MAX_VALUE) {
            throw AlgebraException.tooLarge("These roots of unity together need too large a field.");
        }
        return this;
    }

    /** The least field that holds every root that was written. */
    public Field<?> field() {
        return Field.cyclotomic((int) conductor);
    }

    /** The names that occur, in natural order. Beside x1, x(1) or x_{1}, the name x_2 becomes x2. */
    public List<String> variables() {
        Set<String> plainStems = names.stream()
                .filter(name ->
                        name.equals(Vocabulary.withoutIndexUnderscore(name)) && !name.equals(Vocabulary.stem(name)))
                .map(Vocabulary::stem)
                .collect(Collectors.toSet());
        return names.stream()
                .map(name ->
                        plainStems.contains(Vocabulary.stem(name)) ? Vocabulary.withoutIndexUnderscore(name) : name)
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    /** Refuses {@code 2e-1} beside an undeclared variable e, where it may be 0.2 or 2*e - 1. */
    public void refuseAmbiguousDecimals(Expression expression) {
        if (!stems.contains("e") && !stems.contains("E")) {
            return;
        }
        expression.walk(node -> {
            if (node instanceof Literal literal) {
                Matcher decimal = BARE_POWER_OF_TEN.matcher(literal.text());
                if (decimal.matches() && stems.contains(decimal.group(1))) {
                    throw PlacedFault.invalid(
                            node.column(),
                            "'" + Excerpt.of(literal.text()) + "' could be a power of ten or a product with a variable."
                                    + " Write * before the variable, or write the number as a fraction.");
                }
            }
        });
    }
}
