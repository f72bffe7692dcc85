package dev.noether.internal.jobs.format;

import dev.noether.algebra.groebner.BettiTable;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.galois.RadicalsJob;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.invariants.GroupInput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A question and its result in LaTeX. Formulas are inline, so that long ones break across lines. */
final class LatexForm {
    /** Wider rows, in characters of the notation, would run off the page as a matrix. */
    private static final int WIDEST_ROW = 90;

    private static final int MOST_ROWS = 30;
    private static final int LONGEST_NESTING = 1500;
    private static final int SHORT_LIST = 100;
    private static final Set<String> FRACTIONS = Set.of("denominator", "degreeNumerator", "denominatorDegrees");

    private final Sheet sheet;
    private final Writer out;
    private final Latex latex;

    LatexForm(Sheet sheet, Writer out) {
        this.sheet = sheet;
        this.out = out;
        this.latex = new Latex(
                Stream.concat(sheet.usersNames().stream(), sheet.texts("points").stream())
                        .toList(),
                sheet.field());
    }

    void writeDocument() throws IOException {
        writeComments();
        out.append("\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n");
        out.append("\\section*{" + Latex.text(sheet.asked().kind().name()) + "}\n");
        writeBody();
        out.append("\\end{document}\n");
    }

    void writeFragment() throws IOException {
        writeComments();
        writeBody();
    }

    private void writeComments() throws IOException {
        out.append("% ").append(sheet.asked().title()).append('\n');
        for (String note : sheet.asked().notes(Set.of())) {
            out.append("% ").append(note).append('\n');
        }
    }

    private void writeBody() throws IOException {
        out.append("\\begin{description}\\raggedright\n");
        if (sheet.ring().isPresent()) {
            item("Ring", ring(sheet.ring().get()));
        }
        for (GroupGenerators group : GroupGenerators.of(sheet.asked())) {
            item(group.letter().equals("G") ? "Group" : "Subgroup", group(group));
        }
        for (Entry formula : sheet.asked().formulas()) {
            item("Given " + formula.name(), inline(formula));
        }
        if (!sheet.symbols().isEmpty()) {
            item("Symbols", "$" + latex.names(sheet.symbols()) + "$");
        }
        for (Entry entry : sheet.entries()) {
            if (entry.name().equals("numerator")) {
                item("Series", series(sheet.series().orElseThrow()));
            } else if (!FRACTIONS.contains(entry.name())) {
                item(entry.title(), displayed(entry));
            }
        }
        Optional<String> nested = nestedRadicals();
        if (nested.isPresent()) {
            item("Nested", "$\\displaystyle " + nested.get() + "$");
        }
        out.append("\\end{description}\n");
        if (sheet.field().genericity().isPresent()) {
            out.append("This holds for generic values of $"
                    + latex.names(sheet.field().generators()) + "$.\n");
        }
    }

    /** The root of a tower of radicals with each symbol written out, while that stays readable. */
    private Optional<String> nestedRadicals() {
        List<Entry> tower = sheet.entries().stream()
                .filter(entry -> entry.name().equals("tower"))
                .flatMap(entry -> entry.items().stream())
                .toList();
        Optional<String> nested =
                sheet.texts("root").stream().findFirst().map(latex::formula).filter(root -> !tower.isEmpty());
        for (int i = tower.size() - 1; i >= 0; i--) {
            RadicalsJob.Radical radical = (RadicalsJob.Radical) tower.get(i).value();
            String written = "{\\sqrt" + (radical.degree() == 2 ? "" : "[" + radical.degree() + "]") + "{"
                    + latex.formula(radical.radicand()) + "}}";
            nested = nested.map(root -> root.replace(latex.name(radical.symbol()), written))
                    .filter(root -> root.length() <= LONGEST_NESTING);
        }
        return nested;
    }

    private void item(String title, String text) throws IOException {
        out.append("\\item[").append(title).append("] ").append(text).append('\n');
    }

    private String ring(RingEcho ring) {
        String field = latex.field(sheet.field());
        String coefficients = sheet.field().type() == FieldDeclaration.Type.EXTENSION ? "(" + field + ")" : field;
        List<String> degrees = sheet.grading(Syntax.POLYNOMIAL);
        return "$" + coefficients + "[" + latex.names(ring.variables()) + "]$"
                + ring.order().scalar().map(name -> ", " + name).orElse("")
                + (degrees.isEmpty() ? "" : ", with degrees " + String.join(", ", degrees));
    }

    /** A fraction bar cannot break across lines. */
    private String series(SeriesFields series) {
        String top = series.displayedNumerator();
        String bottom = String.join("", series.displayedFactors());
        return bottom.isEmpty() || Math.max(top.length(), bottom.length()) > WIDEST_ROW
                ? "$H(t) = " + latex.formula(series.displayed()) + "$"
                : "\\[H(t) = \\frac{" + latex.formula(top) + "}{" + latex.formula(bottom) + "}\\]";
    }

    /** What the fields of the result do not say of a group that is not finite. */
    private String infiniteGroup(GroupInput given) {
        return given.classical()
                .map(Latex::groupName)
                .or(() -> given.torus()
                        .map(weights -> "weights "
                                + matrixOrRows(weights.stream()
                                        .map(row -> row.stream()
                                                .map(Object::toString)
                                                .toList())
                                        .toList())
                                + given.diagonal()
                                        .map(diagonal ->
                                                ", with " + diagonals(diagonal).collect(Collectors.joining(", ")))
                                        .orElse("")))
                .or(() -> given.algebraic()
                        .map(group -> matrixOrRows(group.matrix()) + " at the zeros of "
                                + inline(new Entry("equations", Syntax.POLYNOMIAL, group.equations()))))
                .orElseThrow();
    }

    private static Stream<String> diagonals(GroupInput.Diagonal diagonal) {
        return IntStream.range(0, diagonal.orders().size())
                .mapToObj(i -> "$\\frac{1}{" + diagonal.orders().get(i) + "}("
                        + diagonal.weights().get(i).stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(", ")) + ")$");
    }

    private String group(GroupGenerators group) {
        if (!group.given().isFinite()) {
            return infiniteGroup(group.given());
        }
        List<String> generators = group.given()
                .matrices()
                .map(matrices -> matrices.stream().map(this::matrixOrRows))
                .or(() -> group.given().diagonal().map(LatexForm::diagonals))
                .orElseGet(() -> group.permutations().stream().map(s -> "$" + latex.formula(s.toString()) + "$"))
                .toList();
        String name = group.given().name().map(Latex::text).orElse("$" + group.letter() + "$");
        return generators.isEmpty() ? name : name + ", generated by " + String.join(",\n  ", generators);
    }

    private String displayed(Entry entry) {
        Optional<BettiTable> betti = Sheet.bettiTable(entry);
        if (betti.isPresent()) {
            return table(betti.get());
        } else if (!(entry.value() instanceof List<?> list) || !TextForm.needsLines(entry, list) || fits(entry)) {
            return inline(entry);
        }
        StringBuilder lines = new StringBuilder("\\leavevmode\n\\begin{enumerate}\n");
        List<String> names = sheet.namesOf(entry);
        List<Entry> items = entry.items();
        for (int i = 0; i < items.size(); i++) {
            lines.append(names.isEmpty() ? "\\item\\relax " : "\\item[$" + latex.name(names.get(i)) + " =$] ");
            lines.append(inline(items.get(i))).append('\n');
        }
        return lines.append("\\end{enumerate}").toString();
    }

    private String inline(Entry entry) {
        if (fits(entry)) {
            return matrixOrRows(entry.rows());
        } else if (entry.value() instanceof List<?> list) {
            return list.isEmpty()
                    ? "none"
                    : joined(entry.items().stream()
                            .map(item -> item.value() instanceof List ? "(" + inline(item) + ")" : inline(item))
                            .toList());
        } else if (entry.value() instanceof Record record) {
            return Entry.of(record).stream()
                    .map(field -> "\\emph{" + field.title() + "} " + inline(field))
                    .collect(Collectors.joining("; "));
        } else if (entry.value() instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        String text = entry.value().toString();
        if (entry.syntax() == Syntax.DECIMAL) {
            return "$" + latex.formula(text.replaceFirst("e.*", ""))
                    + text.replaceFirst("^[^e]*", "").replaceFirst("e\\+?(.*)", " \\\\cdot 10^{$1}") + "$";
        } else if (entry.name().startsWith("generic")) {
            return "$" + latex.formula(text) + "$";
        } else if (entry.name().equals("lmfdb")) {
            return "\\texttt{" + text + "}";
        } else if (Set.of("name", "structure").contains(entry.name())) {
            return Latex.groupName(text);
        }
        return entry.value() instanceof String && entry.syntax() == Syntax.PLAIN
                ? Latex.text(text)
                : "$" + latex.formula(text) + "$";
    }

    private static String joined(List<String> items) {
        return String.join(items.stream().mapToLong(String::length).sum() < SHORT_LIST ? ", " : ",\n  ", items);
    }

    private static boolean fits(Entry entry) {
        return entry.isMatrix() && entry.syntax() != Syntax.DECIMAL && fits(entry.rows());
    }

    private static boolean fits(List<List<String>> rows) {
        return rows.size() <= MOST_ROWS
                && rows.stream().allMatch(row -> String.join("   ", row).length() <= WIDEST_ROW);
    }

    private String matrixOrRows(List<List<String>> rows) {
        if (!fits(rows)) {
            return "(" + inline(new Entry("rows", Syntax.POLYNOMIAL, rows)) + ")";
        }
        return rows.stream()
                .map(row -> row.stream().map(latex::formula).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(
                        " \\\\ ",
                        "$\\left(\\begin{array}{" + "c".repeat(rows.get(0).size()) + "} ",
                        " \\end{array}\\right)$"));
    }

    /** Macaulay2's layout, without its empty rows. */
    private static String table(BettiTable betti) {
        int steps = betti.ranks().size();
        TreeMap<Long, List<String>> rows = new TreeMap<>();
        for (BettiTable.Entry entry : betti.entries()) {
            rows.computeIfAbsent(
                            entry.degree() - entry.step(), row -> new ArrayList<>(Collections.nCopies(steps, "\\cdot")))
                    .set(entry.step(), entry.count().toString());
        }
        StringBuilder table = new StringBuilder("\\[\\begin{array}{r|" + "r".repeat(Math.max(1, steps)) + "}\n");
        IntStream.range(0, steps).forEach(step -> table.append(" & ").append(step));
        table.append(" \\\\ \\hline\n");
        rows.forEach((row, counts) -> table.append(row + " & " + String.join(" & ", counts) + " \\\\\n"));
        return table.append("\\end{array}\\]").toString();
    }
}
