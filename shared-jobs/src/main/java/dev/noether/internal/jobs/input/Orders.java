package dev.noether.internal.jobs.input;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import dev.noether.internal.jobs.json.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Monomial orders in requests and results. */
public final class Orders {
    public static final List<String> NAMES = List.of("grevlex", "lex", "grlex");

    private static final String POINTER = "/input/order";

    /** An order that is not one of the names. */
    public record Parameters(
            @Doc("One weight for each variable; ties go by grevlex") Optional<List<Integer>> weights,
            @Doc("Blocks of variables: grevlex in each, the first dominant") Optional<List<List<String>>> blocks) {}

    private Orders() {}

    /** The variables that a block order names, in its order. */
    static Optional<List<String>> variables(Json order) {
        return order instanceof Json.Obj
                ? parameters(order)
                        .blocks()
                        .map(blocks -> blocks.stream().flatMap(List::stream).toList())
                : Optional.empty();
    }

    public static MonomialOrder parse(Json order, List<String> variables) {
        if (!(order instanceof Json.Obj)) {
            return named(Binder.bind(order, String.class, POINTER));
        }
        Parameters parameters = parameters(order);
        if (parameters.weights().isPresent() == parameters.blocks().isPresent()) {
            throw Refusal.invalid(POINTER, "Give either \"weights\" or \"blocks\".");
        }
        MonomialOrder parsed = parameters.weights().isPresent()
                ? weighted(parameters.weights().orElseThrow())
                : blocks(parameters.blocks().orElseThrow(), variables);
        if (!parsed.fits(variables.size())) {
            throw Refusal.invalid(
                    POINTER,
                    "The order must cover each of the variables " + Excerpt.of(String.join(", ", variables))
                            + " exactly once.");
        }
        return parsed;
    }

    private static Parameters parameters(Json order) {
        return Binder.bind(order, Parameters.class, POINTER);
    }

    private static MonomialOrder weighted(List<Integer> weights) {
        int[] values = weights.stream().mapToInt(Integer::intValue).toArray();
        return Refusal.at(POINTER + "/weights", () -> MonomialOrder.weights(values));
    }

    private static MonomialOrder blocks(List<List<String>> blocks, List<String> variables) {
        return MonomialOrder.blocks(blocks.stream()
                .filter(block -> !block.isEmpty())
                .map(block -> block.stream()
                        .map(name -> variables.indexOf(VariableNames.plain(name)))
                        .toList())
                .toList());
    }

    private static MonomialOrder named(String typed) {
        return standard(typed).orElseThrow(() -> Refusal.invalid(POINTER, Spelling.unknown("order", typed, NAMES)));
    }

    /** By any system's name for it. Singular's dp and Dp differ only in case. */
    public static Optional<MonomialOrder.Standard> standard(String typed) {
        Budget.scan(4.0 * typed.length());
        String name = typed.strip().equals("Dp")
                ? "grlex"
                : typed.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
        return switch (name) {
            case "grevlex",
                    "degrevlex",
                    "dp",
                    "drl",
                    "tdeg",
                    "gradedreverselex",
                    "gradedreverselexicographic",
                    "gradedreverselexicographical",
                    "degreereverselexicographic" -> Optional.of(MonomialOrder.Standard.GREVLEX);
            case "lex", "lp", "plex", "lexicographic", "lexicographical" -> Optional.of(MonomialOrder.Standard.LEX);
            case "grlex",
                    "deglex",
                    "glex",
                    "gradedlex",
                    "gradedlexicographic",
                    "gradedlexicographical",
                    "degreelexicographic" -> Optional.of(MonomialOrder.Standard.GRLEX);
            default -> Optional.empty();
        };
    }

    /** The ring's order in the contract's notation. */
    public static Json describe(PolynomialRing<?> ring) {
        if (ring.order() instanceof MonomialOrder.Standard standard) {
            return new Json.Str(Shape.spelling(standard));
        }
        Parameters parameters;
        if (ring.order() instanceof MonomialOrder.Blocks order) {
            List<List<String>> blocks = order.blocks().stream()
                    .map(block -> block.stream().map(ring.variables()::get).toList())
                    .toList();
            parameters = new Parameters(Optional.empty(), Optional.of(blocks));
        } else if (ring.order() instanceof MonomialOrder.Weighted order
                && order.ties().equals(MonomialOrder.GREVLEX)) {
            parameters = new Parameters(
                    Optional.of(Arrays.stream(order.weights()).boxed().toList()), Optional.empty());
        } else {
            throw new IllegalArgumentException("the contract has no notation for " + ring.order());
        }
        return JsonReader.stored(JsonWriter.toText(parameters));
    }
}
