package dev.noether.internal.jobs.groebner;

import dev.noether.internal.jobs.Counts;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of the {@code groebner.*} kinds for a person. */
final class GroebnerText {
    /** The columns of a matrix are lined up only while that adds little to their width. */
    private static final int MOST_PADDING = 40;

    private final StringBuilder text = new StringBuilder();

    static String basis(BasisJob.Output result) {
        GroebnerText page = new GroebnerText().listBasis("Gröbner basis", result.ring(), result.basis());
        page.line(result.solutions()
                .map(count -> "Dimension 0; solutions, counted with multiplicity: " + Counts.value(count))
                .orElse(
                        result.dimension() < 0
                                ? "The unit ideal: there is no solution"
                                : "Dimension " + result.dimension()));
        result.cofactors().ifPresent(rows -> page.line("Cofactors (row i times the generators is element i):")
                .matrix(rows));
        return page.end(result);
    }

    static String divide(DivideJob.Output result) {
        return new GroebnerText()
                .line("Quotients in " + described(result.ring()) + ":")
                .list(result.quotients())
                .line("Remainder: " + result.remainder())
                .end(result);
    }

    static String reduce(ReduceJob.Output result) {
        GroebnerText page = new GroebnerText().line("Normal forms in " + described(result.ring()) + ":");
        page.list(result.remainders().stream()
                .map(f -> f.equals("0") ? "0 (in the ideal)" : f)
                .toList());
        result.cofactors().ifPresent(rows -> page.line(
                        "Cofactors (row i times the generators is target i minus its normal form):")
                .matrix(rows));
        return page.end(result);
    }

    static String eliminate(EliminateJob.Output result) {
        return new GroebnerText()
                .listBasis("Elimination ideal", result.ring(), result.basis())
                .end(result);
    }

    static String ideal(String title, IdealOperations.Output result) {
        return new GroebnerText()
                .listBasis(title, result.ring(), result.basis())
                .end(result);
    }

    static String components(IdealOperations.Components result) {
        int count = result.components().size();
        GroebnerText page = new GroebnerText()
                .line(
                        count == 0
                                ? "The unit ideal: there is no component"
                                : count + (count == 1 ? " component" : " components") + " in "
                                        + described(result.ring()) + ":");
        for (IdealOperations.Component prime : result.components()) {
            page.line("Dimension " + prime.dimension() + ", degree " + Counts.value(prime.degree()) + ":")
                    .list(prime.basis().isEmpty() ? List.of("0") : prime.basis());
        }
        return page.end(result);
    }

    static String radicalMember(RadicalMemberJob.Output result) {
        return new GroebnerText()
                .line(
                        result.member()
                                ? "In the radical: some power of the target lies in the ideal"
                                : "Not in the radical: no power of the target lies in the ideal")
                .end(result);
    }

    static String hilbert(HilbertJob.Output result) {
        SeriesFields series = result.series();
        String zeros = result.dimension() < 0
                ? "there is no common zero"
                : result.onlyOrigin()
                        ? "the origin is the only common zero"
                        : "there are common zeros besides the origin";
        return new GroebnerText()
                .line("Hilbert series: " + series.displayed())
                .line("Coefficients: "
                        + Stream.concat(series.coefficients().stream().map(BigInteger::toString), Stream.of("..."))
                                .collect(Collectors.joining(", ")))
                .line("Dimension " + result.dimension() + "; " + zeros)
                .end(result);
    }

    static String relations(RelationsJob.Output result) {
        GroebnerText page = new GroebnerText();
        if (result.independent()) {
            return page.line("Algebraically independent over " + result.ring().field() + ": there is no relation")
                    .end(result);
        }
        return page.line("Relations over " + result.ring().field() + " (a grevlex basis):")
                .list(result.relations())
                .legend(result.symbols(), result.generators())
                .end(result);
    }

    static String subalgebra(SubalgebraJob.Output result) {
        GroebnerText page = new GroebnerText();
        return result.expression()
                .map(expression -> page.line("In the subalgebra, as")
                        .list(List.of(expression))
                        .legend(result.symbols(), result.generators()))
                .orElseGet(() -> page.line("Not in the subalgebra"))
                .end(result);
    }

    static String syzygies(SyzygiesJob.Output result) {
        return new GroebnerText()
                .line("Syzygies in " + result.ring().described()
                        + (result.syzygies().isEmpty() ? ": none" : " (each row times the polynomials is 0):"))
                .matrix(result.syzygies())
                .end(result);
    }

    static String resolution(ResolutionJob.Output result) {
        GroebnerText page = new GroebnerText();
        if (result.betti().isEmpty()) {
            return page.line("The unit ideal: the quotient ring and its resolution are zero")
                    .end(result);
        }
        page.line("Betti table of the quotient of " + result.ring().described() + ":")
                .list(BettiRows.text(result.betti()).lines().toList());
        for (int i = 0; i < result.maps().size(); i++) {
            page.line("Map from step " + (i + 1) + " to step " + i + ":")
                    .matrix(result.maps().get(i));
        }
        return page.end(result);
    }

    static String toric(ToricJob.Output result) {
        return new GroebnerText()
                .listBasis("Toric ideal", result.ring(), result.basis())
                .end(result);
    }

    private static String described(RingEcho ring) {
        return ring.described() + ", " + ring.order().scalar().orElseGet(() -> JsonWriter.toText(ring.order()));
    }

    private GroebnerText listBasis(String title, RingEcho ring, List<String> basis) {
        String size = basis.isEmpty()
                ? ": the zero ideal"
                : basis.size() == 1 ? " (1 element):" : " (" + basis.size() + " elements):";
        return line(title + " in " + described(ring) + size).list(basis);
    }

    private GroebnerText legend(List<String> symbols, List<String> meanings) {
        return symbols.isEmpty()
                ? this
                : line("where")
                        .list(IntStream.range(0, symbols.size())
                                .mapToObj(i -> symbols.get(i) + " = " + meanings.get(i))
                                .toList());
    }

    private GroebnerText matrix(List<List<String>> rows) {
        List<List<String>> cells = rows.stream().map(List::copyOf).toList();
        int[] widths = new int[cells.isEmpty() ? 0 : cells.get(0).size()];
        cells.forEach(
                row -> Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).length())));
        boolean aligned = Arrays.stream(widths).allMatch(width -> width <= MOST_PADDING);
        for (List<String> row : cells) {
            line(IntStream.range(0, widths.length)
                    .mapToObj(j -> " ".repeat(aligned ? widths[j] - row.get(j).length() : 0) + row.get(j))
                    .collect(Collectors.joining(", ", "  [", "]")));
        }
        return this;
    }

    GroebnerText list(List<String> items) {
        items.forEach(item -> line("  " + item));
        return this;
    }

    GroebnerText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    String end(Result result) {
        return line("proof: " + Shape.spelling(result.proof())).text.toString();
    }
}
