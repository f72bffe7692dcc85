package dev.noether.internal.jobs.format;

import dev.noether.algebra.groebner.BettiTable;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.brackets.BracketEcho;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.invariants.StructureKinds;
import dev.noether.internal.jobs.json.Shape;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any result as the formats see it: its question, its ring, its symbols, and its other fields.
 *
 * @param ring that of the input where it has more variables than the result's, as after an elimination
 */
record Sheet(
        Asked asked,
        FieldDeclaration field,
        Optional<RingEcho> ring,
        List<String> symbols,
        Optional<SeriesFields> series,
        List<Entry> entries) {
    private static final Set<String> RING_FIELDS = Set.of("variables", "field", "order", "symbols");

    static Sheet of(Solution solution) {
        Result result = solution.result();
        Asked asked = Asked.of(solution.kind(), solution.input());
        Optional<RingEcho> ring = part(result, RingEcho.class).map(echo -> widened(echo, asked.texts("variables")));
        List<Entry> all = Entry.of(result);
        List<Entry> entries = all.stream()
                .filter(entry -> ring.isEmpty() || !RING_FIELDS.contains(entry.name()))
                .toList();
        return new Sheet(
                asked, fieldOf(result), ring, texts("symbols", all), part(result, SeriesFields.class), entries);
    }

    static FieldDeclaration fieldOf(Result result) {
        return FieldDeclaration.of(part(result, RingEcho.class)
                .map(RingEcho::field)
                .orElseGet(() -> part(result, BracketEcho.class).orElseThrow().field()));
    }

    private static <T> Optional<T> part(Result result, Class<T> type) {
        return Shape.of(result.getClass()).parts().stream()
                .filter(part -> part.type() == type)
                .findFirst()
                .flatMap(part -> part.valueIn(result))
                .map(type::cast);
    }

    private static RingEcho widened(RingEcho ring, List<String> inputVariables) {
        return Set.copyOf(inputVariables).containsAll(ring.variables())
                ? new RingEcho(inputVariables, ring.field(), ring.order())
                : ring;
    }

    private static List<String> texts(String name, List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .map(Entry::texts)
                .orElse(List.of());
    }

    /** The strings or numbers in a field of the result; none where it is absent. */
    List<String> texts(String name) {
        return texts(name, entries);
    }

    /** The variables, the symbols and the named generators of the field. */
    List<String> usersNames() {
        return Stream.of(ring.map(RingEcho::variables).orElse(List.of()), symbols, field.usersNames())
                .flatMap(List::stream)
                .toList();
    }

    /** The degrees of the variables, or of the symbols; none where all are 1 or they are not known. */
    List<String> grading(Syntax syntax) {
        List<String> degrees =
                switch (syntax) {
                    case POLYNOMIAL -> asked.texts("weights");
                    case SYMBOLIC -> symbolDegrees();
                    default -> List.of();
                };
        return degrees.stream().allMatch("1"::equals) ? List.of() : degrees;
    }

    private List<String> symbolDegrees() {
        return asked.kind().equals(StructureKinds.SYMMETRIC)
                ? IntStream.rangeClosed(1, symbols.size())
                        .mapToObj(Integer::toString)
                        .toList()
                : texts("degrees");
    }

    /** Whether the entry is a Gröbner basis, other than the empty one, for the order of its ring. */
    boolean isGroebnerBasis(Entry entry) {
        return asked.kind().family() == Family.GROEBNER
                && Set.of("basis", "relations").contains(entry.name())
                && !entry.items().isEmpty();
    }

    /** The names that a list's polynomials go by in the rest of the result, or none. */
    List<String> namesOf(Entry entry) {
        return entry.name().equals("generators") ? symbols : List.of();
    }

    static Optional<BettiTable> bettiTable(Entry entry) {
        if (!entry.name().equals("betti") || !(entry.value() instanceof List<?> rows)) {
            return Optional.empty();
        }
        return Optional.of(new BettiTable(rows.stream()
                .map(row -> ((List<?>) row).stream().map(Number.class::cast).toList())
                .map(row -> new BettiTable.Entry(
                        row.get(0).intValue(),
                        row.get(1).longValue(),
                        new BigInteger(row.get(2).toString())))
                .toList()));
    }
}
