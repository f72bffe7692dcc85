package dev.noether.internal.jobs.groebner;

import java.util.List;
import java.util.stream.IntStream;

/** The result of {@code groebner.solve} for a person. */
final class SolutionsText {
    private final SolveJob.Output result;
    private final GroebnerText page = new GroebnerText();

    private SolutionsText(SolveJob.Output result) {
        this.result = result;
    }

    static String of(SolveJob.Output result) {
        if (result.dimension() < 0) {
            return new GroebnerText()
                    .line("No solution over " + result.ring().field() + " or any extension of it")
                    .end(result);
        }
        if (result.dimension() > 0) {
            return new GroebnerText()
                    .line("Infinitely many solutions: they form a set of dimension " + result.dimension())
                    .line(
                            "`noether groebner components` gives its pieces, and `noether groebner eliminate` its projections.")
                    .end(result);
        }
        return new SolutionsText(result).finite();
    }

    private String finite() {
        int count = result.count().orElseThrow();
        page.line(count + (count == 1 ? " solution" : " solutions") + " ("
                + String.join(", ", result.ring().variables()) + ")"
                + " over the algebraic closure"
                + result.solutions()
                        .filter(all -> all > count)
                        .map(all -> "; " + all + " with multiplicity")
                        .orElse(""));
        result.real().ifPresent(points -> list("Real", points));
        result.points().ifPresent(points -> list("In " + result.ring().field(), points));
        result.complex()
                .ifPresent(points -> list(
                        "Complex",
                        points.stream()
                                .map(point -> point.stream()
                                        .map(SolutionsText::complex)
                                        .toList())
                                .toList()));
        result.parametrisation().ifPresent(this::parametrisation);
        return page.end(result);
    }

    private void list(String title, List<List<String>> points) {
        page.line(title + (points.isEmpty() ? ": none" : " (" + points.size() + "):"))
                .list(points.stream()
                        .map(point -> "(" + String.join(", ", point) + ")")
                        .toList());
    }

    private static String complex(List<String> parts) {
        String re = parts.get(0);
        String im = parts.get(1);
        if (im.equals("0") || re.equals("0")) {
            return im.equals("0") ? re : im + "*I";
        }
        return re + (im.startsWith("-") ? " - " + im.substring(1) : " + " + im) + "*I";
    }

    private void parametrisation(SolveJob.Parametrisation form) {
        List<String> variables = result.ring().variables();
        page.line("At each root " + form.symbol() + " of " + form.eliminant() + ":")
                .list(IntStream.range(0, variables.size())
                        .mapToObj(i ->
                                variables.get(i) + " = (" + form.numerators().get(i) + ")/(" + form.denominator() + ")")
                        .toList());
    }
}
