package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.Orders;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.input.script.Value.Block;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Option;
import dev.noether.internal.jobs.input.script.Value.Ordering;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Monomial orders as the systems write them. {@link OrderSpelling} finds Noether's spelling for one. */
final class OrderFunctions {
    /** A row of weights that comes before the order of the variables, and covers none of them. */
    static final String WEIGHTS = "weights";

    /** By weighted degree, and then by reverse lex. */
    static final String WEIGHTED = "weighted";

    private static final Pattern SIZED = Pattern.compile("\\s*+(\\w{1,40}+)\\((\\d{1,4})\\)\\s*+");

    private OrderFunctions() {}

    static Optional<Value> of(Arguments call) {
        Scope scope = call.scope();
        Ordering ordering =
                switch (call.name()) {
                    case "termorder" -> termOrder(call);
                    case "eliminate" -> Ordering.of(elimination(call.firstInteger(), scope));
                    case "productorder" -> ordering(Items.of('[', call.values()), scope);
                    case "lexdeg", "prod" -> call.language() == Language.MAPLE ? listedBlocks(call) : null;
                    case "wdeg", "wdegrevlex" -> weightedVariables(call);
                    default -> standard(call);
                };
        return Optional.ofNullable(ordering);
    }

    /** {@code plex(x,y)}, {@code lex(R)}, {@code MonomialLexOrdering()}. */
    private static @Nullable Ordering standard(Arguments call) {
        String rule = call.name().replaceAll("^monomial|ordering$", "");
        if (Orders.standard(rule).isEmpty()) {
            return null;
        }
        List<String> variables = variables(call.values(), call.scope());
        return new Ordering(List.of(Block.of(rule, variables.size())), variables);
    }

    private static List<String> variables(List<Value> values, Scope scope) {
        return values.stream()
                .flatMap(value ->
                        (value instanceof Ring ring ? ring.generators() : Arguments.formulas(value, scope)).stream())
                .map(Formula::text)
                .toList();
    }

    private static Ordering listedBlocks(Arguments call) {
        List<Ordering> blocks = new ArrayList<>();
        for (Value value : call.values()) {
            List<String> names = value instanceof Ordering ? List.of() : variables(List.of(value), call.scope());
            blocks.add(
                    value instanceof Ordering given
                            ? given
                            : new Ordering(List.of(Block.of("grevlex", names.size())), names));
        }
        return ordering(Items.of('[', blocks), call.scope());
    }

    private static Ordering weightedVariables(Arguments call) {
        int first = Arguments.isIntegerList(call.get(0)) ? 0 : 1;
        List<Integer> weights = Arguments.integers(call.get(first), call.scope());
        return new Ordering(
                List.of(new Block(WEIGHTED, weights.size(), weights)),
                variables(List.of(call.get(1 - first)), call.scope()));
    }

    private static Ordering termOrder(Arguments call) {
        String rule = call.first(Text.class).map(Text::content).orElse("a matrix");
        if (rule.equals("wdegrevlex")) {
            List<Integer> weights = Arguments.integers(call.get(1), call.scope());
            return Ordering.of(new Block(WEIGHTED, weights.size(), weights));
        }
        return call.integers().isEmpty() ? named(rule) : Ordering.of(Block.of(rule, call.firstInteger()));
    }

    /** In Sage a weighted order grades the ring. */
    static Optional<Value> grading(Value order) {
        return order instanceof Ordering ordering
                        && ordering.blocks().size() == 1
                        && ordering.blocks().get(0).rule().equals(WEIGHTED)
                ? Optional.of(Items.of(
                        '[',
                        ordering.blocks().get(0).weights().stream()
                                .map(w -> Formula.atom(w.toString()))
                                .toList()))
                : Optional.empty();
    }

    private static Block elimination(int count, Scope scope) {
        VariableNames.requireCount(count, scope.pointer());
        return new Block(WEIGHTS, 0, Collections.nCopies(Math.max(0, count), 1));
    }

    /** The order that the declaration of a ring names, or that system's default. */
    static Ordering ofRing(Arguments call, List<Integer> grading) {
        Optional<Value> named = call.option("order", "monomialorder", "ordering", "internalordering");
        if (call.language() == Language.MAGMA && call.first(Text.class).isPresent()) {
            return ofMagma(call);
        }
        Ordering ordering = named.map(value -> ordering(value, call.scope()))
                .orElseGet(() -> named(grading.isEmpty() ? call.language().defaultOrder() : "grevlex"));
        // Where the variables have degrees, Macaulay2's GRevLex goes by them.
        return !grading.isEmpty()
                        && ordering.blocks().size() == 1
                        && ordering.blocks().get(0).rule().equalsIgnoreCase("grevlex")
                ? Ordering.of(new Block(WEIGHTED, grading.size(), grading))
                : ordering;
    }

    private static Ordering ofMagma(Arguments call) {
        String rule = call.required(Text.class).content();
        Value last = call.get(call.positional().size() - 1);
        if (rule.equals("elim") && Arguments.isInteger(last)) {
            return Ordering.of(Block.of("grevlex", Arguments.integer(last, call.scope())), Block.of("grevlex", 0));
        } else if (rule.equals("grevlexw")) {
            return Ordering.of(new Block(WEIGHTED, 0, Arguments.integers(last, call.scope())));
        }
        return Ordering.of(Block.of(rule, 0));
    }

    static Ordering ordering(Value value, Scope scope) {
        Budget.spend(1);
        if (value instanceof Ordering ordering) {
            Budget.charge(
                    ordering.blocks().size(),
                    8.0 * (ordering.blocks().size() + ordering.variables().size()));
            return ordering;
        } else if (value instanceof Items list) {
            List<Ordering> parts =
                    list.items().stream().map(item -> ordering(item, scope)).toList();
            return new Ordering(
                    parts.stream().flatMap(part -> part.blocks().stream()).toList(),
                    parts.stream().flatMap(part -> part.variables().stream()).toList());
        } else if (value instanceof Option option) {
            return ofMacaulay2(option, scope);
        } else if (Arguments.isInteger(value)) {
            return Ordering.of(Block.of("grevlex", Arguments.integer(value, scope)));
        }
        return named(Arguments.word(value).orElse("a matrix"));
    }

    /** {@code Weights => {1,2}}, {@code GRevLex => {1,2}}, {@code Lex => 3}. */
    private static Ordering ofMacaulay2(Option option, Scope scope) {
        if (option.name().equals("position") || option.name().equals("monomialsize")) {
            return Ordering.NONE;
        } else if (Arguments.isInteger(option.value())) {
            return Ordering.of(Block.of(option.name(), Arguments.integer(option.value(), scope)));
        }
        List<Integer> weights = Arguments.integers(option.value(), scope);
        return Ordering.of(
                option.name().equals(WEIGHTS)
                        ? new Block(WEIGHTS, 0, weights)
                        : new Block(
                                option.name().equals("grevlex") ? WEIGHTED : option.name(), weights.size(), weights));
    }

    /** A name, or Sage's {@code "degrevlex(2),lex(3)"}. */
    private static Ordering named(String text) {
        Budget.charge(text.length(), 30.0 * text.length());
        return Ordering.of(Stream.of(text.split(",", -1))
                .map(part -> {
                    Matcher sized = SIZED.matcher(part);
                    return sized.matches()
                            ? Block.of(sized.group(1), Integer.parseInt(sized.group(2)))
                            : Block.of(part, 0);
                })
                .toArray(Block[]::new));
    }
}
