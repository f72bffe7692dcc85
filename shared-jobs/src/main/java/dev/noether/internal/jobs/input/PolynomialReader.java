package dev.noether.internal.jobs.input;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.notation.internal.Evaluator;
import dev.noether.algebra.notation.internal.Expression;
import dev.noether.algebra.notation.internal.ExpressionParser;
import dev.noether.algebra.notation.internal.Inference;
import dev.noether.algebra.notation.internal.Vocabulary;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads all the polynomials of an input into one ring, inferring what the user left out. */
public final class PolynomialReader {
    private final RingInput input;
    private final boolean limited;
    private final Inference inference = new Inference();
    private UnaryOperator<List<String>> completion = UnaryOperator.identity();
    private int requiredRoot = 1;

    private record Parsed(Source source, int index, Expression expression) {}

    private PolynomialReader(RingInput input, boolean limited) {
        this.input = input;
        this.limited = limited;
    }

    public static PolynomialReader typed(RingInput input) {
        return new PolynomialReader(input, true);
    }

    public static PolynomialReader normalised(RingInput input) {
        return new PolynomialReader(input, false);
    }

    /** Where no variables are declared, turns those that occur into the ring's. */
    public PolynomialReader completingVariables(UnaryOperator<List<String>> fromOccurring) {
        completion = fromOccurring;
        return this;
    }

    /** Where no field is named, makes it hold E(order). */
    public PolynomialReader holdingRootOfUnity(int order) {
        requiredRoot = order;
        return this;
    }

    public Polynomials<?> read(List<Source> sources) {
        Optional<List<String>> declared = input.variables()
                .or(() -> input.order().flatMap(Orders::variables))
                .map(names -> VariableNames.declared(names, "/input/variables"));
        Optional<Field<?>> named =
                Refusal.at("/input/field", () -> input.field().map(Notation::field));
        Field<?> naming = named.orElse(RationalField.QQ);
        List<Parsed> parsed = parse(
                sources,
                declared.map(Vocabulary::declared).orElseGet(Vocabulary::open).over(naming),
                naming);
        if (declared.isEmpty() || input.field().isEmpty()) {
            parsed.forEach(text -> blaming(text, () -> inference.add(text.expression())));
        }
        if (declared.isEmpty()) {
            parsed.forEach(text -> blaming(text, () -> inference.refuseAmbiguousDecimals(text.expression())));
        }
        List<String> variables = declared.orElseGet(() -> completion.apply(inference.variables().stream()
                .filter(name -> !naming.symbols().containsKey(name))
                .toList()));
        VariableNames.requireCount(variables.size(), "/input");
        MonomialOrder order =
                input.order().map(typed -> Orders.parse(typed, variables)).orElse(MonomialOrder.GREVLEX);
        Field<?> field = Refusal.at(
                "/input/field",
                () -> named.orElseGet(() -> inference.require(requiredRoot).field()));
        Polynomials<?> read = evaluate(new PolynomialRing<>(field, variables, order), sources, parsed);
        return input.field().isPresent() ? read : SmallestField.of(read, requiredRoot);
    }

    private List<Parsed> parse(List<Source> sources, Vocabulary names, Field<?> field) {
        Vocabulary variables = limited ? names : names.unlimited();
        Vocabulary constants = Vocabulary.declared(List.of()).over(field);
        Vocabulary numbers = limited ? constants : constants.unlimited();
        List<Parsed> parsed = new ArrayList<>();
        for (Source source : sources) {
            Vocabulary vocabulary = source.numeric() ? numbers : variables;
            for (int i = 0; i < source.texts().size(); i++) {
                String text = source.texts().get(i);
                parsed.add(new Parsed(
                        source, i, Refusal.at(source.pointer(i), () -> ExpressionParser.parse(text, vocabulary))));
            }
        }
        return parsed;
    }

    private <E> Polynomials<E> evaluate(PolynomialRing<E> ring, List<Source> sources, List<Parsed> parsed) {
        Evaluator<E> evaluator =
                Refusal.at("/input/variables", () -> limited ? new Evaluator<>(ring) : Evaluator.unlimited(ring));
        Map<String, List<Polynomial<E>>> byPath = new HashMap<>();
        int next = 0;
        for (Source source : sources) {
            List<Polynomial<E>> polynomials = new ArrayList<>();
            for (Parsed text : parsed.subList(next, next + source.texts().size())) {
                blaming(text, () -> polynomials.add(evaluator.evaluate(text.expression())));
            }
            next += polynomials.size();
            byPath.put(source.path(), List.copyOf(polynomials));
        }
        return new Polynomials<>(ring, byPath);
    }

    private static void blaming(Parsed text, Runnable step) {
        Refusal.at(text.source().pointer(text.index()), () -> {
            step.run();
            return text;
        });
    }
}
