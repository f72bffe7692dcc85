package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.NaturalOrder;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Grip;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Images;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Quotient;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.text.ShortNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions that build polynomial rings and ideals. */
final class RingFunctions {
    /** In Maple any other {@code name = value} is an equation. */
    static final Set<String> MAPLE_OPTIONS =
            Set.of("characteristic", "variables", "method", "output", "order", "degree");

    private static final Pattern SYMBOL = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*+(?!\\()");

    private RingFunctions() {}

    static Optional<Value> of(Arguments call) {
        Value value =
                switch (call.name()) {
                    case "polynomialring", "polynomialalgebra", "gradedpolynomialring" -> ring(call);
                    case "polygen", "polygens" -> generators(ring(call));
                    case "indeterminate", "x", "var" -> indeterminates(call);
                    case "ideal", "monomialideal", "polynomialideal" -> ideal(call);
                    case "changering", "changeorder", "imap", "fetch", "promote", "substitute" -> moved(call);
                    case "sub" -> call.language() == Language.MACAULAY2 ? moved(call) : null;
                    case "use", "injectvariables", "assigngeneratorvariables" -> used(call);
                    case "map", "hom" -> images(call);
                    default -> null;
                };
        return Optional.ofNullable(value);
    }

    /** The names that occur in polynomials, in natural order. */
    static List<String> symbols(List<Formula> formulas) {
        Set<String> names = new TreeSet<>(NaturalOrder.INSTANCE);
        for (Formula formula : formulas) {
            Budget.spend(formula.text().length() / 4.0);
            SYMBOL.matcher(formula.text()).results().forEach(found -> names.add(found.group()));
        }
        names.remove("pi");
        return List.copyOf(names);
    }

    private static Value generators(Ring ring) {
        List<Formula> generators = ring.generators();
        return generators.size() == 1 ? generators.get(0) : Items.of('(', generators);
    }

    static Ring ring(Arguments call) {
        Scope scope = call.scope();
        if (call.first(Quotient.class).isPresent()) {
            throw FieldFunctions.inQuotient(scope);
        }
        Ring base = call.required(Ring.class);
        if (!base.variables().isEmpty()) {
            throw scope.refusal(
                    ErrorCode.UNSUPPORTED,
                    "The coefficients must form a field. List all variables in one ring, or take fractions.");
        }
        List<Integer> grading = grading(call);
        Ring shape = base.graded(grading).ordered(OrderFunctions.ofRing(call, grading));
        return scope.declare(
                shape, variables(call, call.integers().stream().findFirst().orElse(grading.size())));
    }

    private static List<Integer> grading(Arguments call) {
        Optional<Value> listed = call.option("degrees", "weights");
        if (listed.isEmpty() && call.all(Text.class).isEmpty()) {
            listed = call.values().stream().filter(Arguments::isIntegerList).findFirst();
        }
        return listed.or(() -> call.option("order").flatMap(OrderFunctions::grading))
                .map(degrees -> Arguments.integers(degrees, call.scope()))
                .orElse(List.of());
    }

    /** @param count how many variables the call asks for; 0 where it does not say */
    private static List<String> variables(Arguments call, int count) {
        VariableNames.requireCount(count, call.scope().pointer());
        List<String> names = call.names().isEmpty() ? spelt(call) : call.names();
        if (count <= 1 || names.size() == count) {
            return names.isEmpty() ? List.of("x") : names;
        } else if (names.size() > 1) {
            throw call.scope().refusal("The ring has " + count + " variables, but " + names.size() + " names.");
        }
        String stem = names.isEmpty() ? "x" : names.get(0);
        if (call.language() == Language.SAGE && stem.length() == count) {
            return stem.chars().mapToObj(Character::toString).toList();
        }
        int first = call.language().firstIndex();
        Budget.charge(count, count * (50.0 + stem.length()));
        return IntStream.range(first, first + count)
                .mapToObj(i -> IndexedNames.indexed(stem, i, false))
                .toList();
    }

    /** Magma's strings name orders. */
    private static List<String> spelt(Arguments call) {
        List<String> names = new ArrayList<>();
        if (call.language() != Language.MAGMA) {
            call.option("names", "name").ifPresent(listed -> addNames(listed, names));
            call.positional().forEach(value -> addNames(value, names));
        }
        return names;
    }

    private static void addNames(Value value, List<String> names) {
        Budget.spend(1);
        if (value instanceof Items list) {
            list.items().forEach(item -> addNames(item, names));
        } else if (value instanceof Formula unknown && unknown.isName()) {
            names.add(unknown.text());
        } else if (value instanceof Text text) {
            Budget.charge(text.content().length(), 30.0 * text.content().length());
            Pattern.compile("[^,\\s]++").matcher(text.content()).results().forEach(name -> names.add(name.group()));
        }
    }

    /** GAP's and Sage's unknowns come one call at a time, and add up to a ring. */
    private static Value indeterminates(Arguments call) {
        Scope scope = call.scope();
        if (call.language() == Language.SINGULAR) {
            return ListFunctions.item(scope.ring(), call.get(0), scope);
        }
        List<String> added = spelt(call);
        if (added.isEmpty()) {
            int number = call.integers().stream()
                    .findFirst()
                    .orElse(scope.ring().variables().size() + 1);
            added = List.of("x" + number);
        }
        List<String> all = Stream.concat(scope.ring().variables().stream(), added.stream())
                .distinct()
                .toList();
        Ring ring = scope.declare(call.first(Ring.class).orElse(Ring.NONE).coefficients(), all);
        List<Formula> unknowns = added.stream()
                .map(name -> Formula.atom(scope.usersName(name)).in(ring))
                .toList();
        return unknowns.size() == 1 ? unknowns.get(0) : Items.of('(', unknowns);
    }

    private static Value ideal(Arguments call) {
        if (call.first(Quotient.class).isPresent()) {
            throw FieldFunctions.inQuotient(call.scope());
        }
        List<Value> generators = new ArrayList<>();
        for (Value value : call.positional()) {
            if (value instanceof Text classic) {
                generators.addAll(ShortNotation.polynomials(classic.content()).stream()
                        .map(text -> new Formula(text, Grip.SUM, call.scope().ring()))
                        .toList());
            } else if (!(value instanceof Ring) && !namesUndeclaredRing(value, call)) {
                generators.add(QuestionFunctions.generated(value));
            }
        }
        Items all = Items.of('[', generators);
        List<Formula> formulas = Arguments.formulas(all, call.scope());
        Ring ring = call.first(Ring.class).orElse(all.ring());
        return new Ideal(formulas, QuestionRings.ofSymbolic(call, formulas, ring));
    }

    /** The P of {@code ideal<P | ...>} or {@code ideal(P, [...])}, pasted without its declaration. */
    private static boolean namesUndeclaredRing(Value value, Arguments call) {
        return call.values().size() > 1
                && call.values().get(0) instanceof Formula first
                && first.equals(value)
                && first.isName()
                && first.ring().variables().isEmpty()
                && (call.language() == Language.MAGMA || call.values().get(1) instanceof Items);
    }

    /** The same ring, ideal or polynomial over another field, in another order, or by its names in another ring. */
    private static Value moved(Arguments call) {
        boolean toRingInUse = call.language() == Language.SINGULAR;
        Value value = QuestionFunctions.generated(call.get(toRingInUse ? 1 : 0));
        Ring ring = toRingInUse ? call.scope().ring() : target(call, value.ring());
        if (call.name().equals("fetch")
                && !ring.variables().equals(call.get(0).ring().variables())) {
            throw call.scope().notComputed("fetch between rings with different variables");
        }
        if (value instanceof Ring) {
            return call.scope().declare(ring, ring.variables());
        } else if (value instanceof Matrix matrix) {
            return new Matrix(matrix.rows(), ring);
        }
        return value instanceof Formula formula
                ? formula.in(ring)
                : new Ideal(Arguments.formulas(value, call.scope()), ring);
    }

    private static Ring target(Arguments call, Ring source) {
        Optional<Ring> given = call.positional().stream()
                .skip(1)
                .flatMap(value -> value instanceof Ring ring ? Stream.of(ring) : Stream.empty())
                .findFirst();
        if (given.isPresent() && !given.get().variables().isEmpty()) {
            return given.get();
        }
        Ring ring = given.map(source::over).orElse(source);
        if (call.option("order").isPresent() || call.first(Text.class).isPresent()) {
            return ring.ordered(OrderFunctions.ofRing(call, List.of()));
        }
        return given.map(field -> ring).orElseThrow(() -> call.scope().notComputed(call.function() + "(...)"));
    }

    /** Magma's AssignNames. */
    static Ring renamed(Arguments call) {
        List<String> names = new ArrayList<>();
        addNames(call.get(1), names);
        Ring ring = call.required(Ring.class);
        if (names.size() != ring.variables().size()) {
            throw call.misfit();
        }
        return call.scope().declare(ring, names);
    }

    private static Value used(Arguments call) {
        Ring ring = call.required(Ring.class);
        call.scope().use(ring);
        return ring;
    }

    /** Macaulay2's {@code map(R, S, {...})}, and {@code hom(S, R, [...])} or {@code S.hom([...])}. */
    private static Value images(Arguments call) {
        Value listed = call.values().stream()
                .filter(value -> value instanceof Items || value instanceof Matrix)
                .findFirst()
                .orElseThrow(call::misfit);
        if (call.first(Quotient.class).isPresent() || call.first(Ring.class).isEmpty()) {
            throw call.misfit();
        }
        return new Images(Arguments.formulas(listed, call.scope()), listed.ring());
    }
}
