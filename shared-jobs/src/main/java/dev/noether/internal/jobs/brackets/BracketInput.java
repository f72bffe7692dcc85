package dev.noether.internal.jobs.brackets;

import dev.noether.algebra.bracket.BracketPolynomial;
import dev.noether.algebra.bracket.BracketRing;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.notation.internal.BracketEvaluator;
import dev.noether.algebra.notation.internal.BracketSyntax;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Expression;
import dev.noether.algebra.notation.internal.Inference;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.json.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The inputs that fix the ring of an expression. Normalised, all three are present. */
public record BracketInput(
        @Doc(BracketInput.POINTS + "; by default those that occur, in natural order") Optional<List<String>> points,
        @Doc(BracketInput.DIMENSION + "; by default the length of the brackets") Optional<Integer> dimension,
        @Doc(BracketInput.FIELD) Optional<String> field)
        implements Inline {
    static final String POINTS = "The labels of the points, in the order that makes tableaux standard";
    static final String DIMENSION = "Coordinates to a point: 2 on a line, 3 in the plane, 4 in space";
    static final String FIELD = "QQ (the default), GF(p) or QQ(E(n))";
    static final String SHORTEN = "Search for few terms, in any tableaux, instead of the standard form";

    static BracketInput of(BracketRing<?> ring) {
        return new BracketInput(
                Optional.of(ring.points()),
                Optional.of(ring.dimension()),
                Optional.of(ring.field().name()));
    }

    /** The ring of an input that states its points and dimension. */
    public static BracketRing<?> ring(List<String> points, int dimension, Optional<String> field) {
        Field<?> numbers = Refusal.at(
                "/input/field", () -> field.<Field<?>>map(Notation::field).orElse(RationalField.QQ));
        if (!numbers.symbols().isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    "Brackets take QQ, GF(p) or QQ(E(n)), not " + numbers.name() + ".",
                    "/input/field");
        }
        Refusal.at("/input/dimension", () -> BracketRing.of(numbers, List.of(), dimension));
        List<String> labels = labels(points);
        return Refusal.at("/input/points", () -> BracketRing.of(numbers, labels, dimension));
    }

    /** The ring of a normalised input. */
    public BracketRing<?> ring() {
        return ring(points.orElseThrow(), dimension.orElseThrow(), field);
    }

    Expression parse(String text) {
        List<String> declared = labels(points.orElse(List.of()));
        return Refusal.at("/input/expression", () -> BracketSyntax.parse(text, declared));
    }

    /** Takes what was left out from the expression. */
    BracketRing<?> ringOf(Expression tree) {
        return Refusal.at("/input/expression", () -> {
            Inference inference = new Inference();
            inference.add(tree);
            return ring(
                    points.orElseGet(() -> BracketSyntax.labels(tree)),
                    dimension.orElseGet(() -> BracketSyntax.dimension(tree).orElse(1)),
                    field.or(() -> Optional.of(inference.field().name())));
        });
    }

    /** The expression multiplied out, with sorted rows, so that equal sums of tableaux are one question. */
    BracketPolynomial<?> polynomial(String text) {
        Expression tree = parse(text);
        return Refusal.at("/input/expression", () -> {
            BracketSyntax.requireBracketsOnly(tree);
            return BracketEvaluator.check(ringOf(tree), tree);
        });
    }

    /** Refuses points whose coordinates clash or are too many. */
    static List<String> coordinates(BracketRing<?> ring) {
        VariableNames.requireCount(ring.points().size() * ring.dimension(), "/input/points");
        return VariableNames.declared(
                Refusal.at("/input/points", ring::coordinateRing).variables(), "/input/points");
    }

    private static List<String> labels(List<String> typed) {
        Budget.spend(2.0 * typed.size());
        List<String> labels = new ArrayList<>();
        for (String label : typed) {
            labels.add(Refusal.at("/input/points/" + labels.size(), () -> BracketSyntax.requireLabel(label.strip())));
        }
        return labels;
    }
}
