package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Grip;
import dev.noether.internal.jobs.input.script.Value.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a name means that the script has not declared. */
final class Predefined {
    private static final Pattern COEFFICIENT = Pattern.compile("\\d++(?:/\\d++)?");
    private static final Pattern POWER = Pattern.compile("([A-Za-z])(\\d*+)");

    /** Stands for Euler's number until it is raised to a power. */
    static final Formula EULER = Formula.atom("exp(1)");

    private Predefined() {}

    static Value of(String name, Scope scope) {
        return ring(name)
                .or(() -> constant(name, scope.language()))
                .or(() -> scope.language() == Language.SINGULAR ? ofSingular(name, scope) : Optional.empty())
                .orElseGet(() -> Formula.atom(scope.usersName(name)));
    }

    /** A field that Noether lacks keeps its name, and is refused if the question needs it. */
    static Optional<Value> ring(String name) {
        return switch (name) {
            case "QQ", "Rationals" -> Optional.of(Ring.field("QQ"));
            case "ZZ", "Integers" -> Optional.of(Ring.field("ZZ"));
            case "GaussianRationals" -> Optional.of(Ring.field("QQ(E(4))", "E(4)"));
            case "QQbar", "QQBar", "AA", "SR", "Cyclotomics" -> Optional.of(Ring.NONE);
            case "RR", "CC", "RDF", "CDF" -> Optional.of(Ring.field(name));
            default -> Optional.empty();
        };
    }

    private static Optional<Value> constant(String name, Language language) {
        boolean imaginary =
                switch (language) {
                    case MACAULAY2 -> name.equals("ii");
                    case SAGE -> name.equals("I") || name.equals("i");
                    case OSCAR -> name.equals("im");
                    case MATHEMATICA, MAPLE -> name.equals("I");
                    default -> false;
                };
        if (imaginary || (name.equals("Pi") && language.isSymbolic())) {
            return Optional.of(Formula.atom(imaginary ? "E(4)" : "pi"));
        }
        boolean euler =
                language == Language.MATHEMATICA ? name.equals("E") : language == Language.SAGE && name.equals("e");
        return euler ? Optional.of(EULER) : Optional.empty();
    }

    private static Optional<Value> ofSingular(String name, Scope scope) {
        if (name.equals("basering")) {
            return Optional.of(scope.ring());
        }
        Matcher coefficient = COEFFICIENT.matcher(name);
        List<String> factors = new ArrayList<>(coefficient.lookingAt() ? List.of(coefficient.group()) : List.of());
        Matcher power = POWER.matcher(name);
        for (int place = factors.isEmpty() ? 0 : coefficient.end(); place < name.length(); place = power.end()) {
            Budget.charge(1, 64);
            Optional<Formula> letter =
                    power.region(place, name.length()).lookingAt() ? letter(power.group(1), scope) : Optional.empty();
            if (letter.isEmpty()) {
                return factors.isEmpty() ? Optional.empty() : Optional.of(new Formula(name, Grip.PRODUCT, Ring.NONE));
            }
            factors.add(letter.get().text() + (power.group(2).isEmpty() ? "" : "^" + power.group(2)));
        }
        return Optional.of(new Formula(String.join("*", factors), Grip.PRODUCT, scope.ring()));
    }

    /** Singular's short notation takes the variables and parameters that are single letters. */
    private static Optional<Formula> letter(String letter, Scope scope) {
        Ring ring = scope.ring();
        Budget.spend(ring.variables().size() / 8.0);
        return ring.variables().contains(letter) || ring.fieldGenerators().contains(letter)
                ? Optional.of(Formula.atom(letter))
                : Optional.empty();
    }
}
