package dev.noether.internal.jobs.invariants;

import dev.noether.internal.jobs.Counts;
import dev.noether.internal.jobs.groebner.BettiRows;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Results about the structure of an invariant ring, for a person. */
final class StructureTexts {
    /** A longer resolution is listed entry by entry, since its table would be mostly padding. */
    private static final int MAX_TABLE_STEPS = 30;

    private StructureTexts() {}

    static String hironaka(HironakaJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(result.group().heading(result.ring())));
        lines.add(counted(result.primary().size(), "primary invariant"));
        for (int i = 0; i < result.primary().size(); i++) {
            lines.add(inDegree(
                    result.primaryDegrees().get(i),
                    named(result, i) + result.primary().get(i)));
        }
        lines.add(counted(result.secondary().size(), "secondary invariant") + ", "
                + result.irreducibleSecondary().size() + " of them irreducible");
        Set<Integer> irreducible = Set.copyOf(result.irreducibleSecondary());
        for (int i = 0; i < result.secondary().size(); i++) {
            lines.add("  degree " + result.secondaryDegrees().get(i)
                    + (irreducible.contains(i) ? ", irreducible: " : ": ")
                    + named(result, result.primary().size() + i)
                    + result.secondary().get(i));
        }
        result.cohenMacaulay().filter(free -> !free).ifPresent(free -> lines.add("the ring is not Cohen-Macaulay"));
        result.depth().ifPresent(depth -> lines.add("depth: " + depth));
        result.linearRelations().ifPresent(relations -> {
            lines.add(counted(relations.size(), "linear relation"));
            relations.forEach(relation -> lines.add("  " + relation + " = 0"));
        });
        result.products().ifPresent(products -> {
            List<String> names = result.symbols().orElseThrow().stream()
                    .skip(result.primary().size())
                    .toList();
            lines.add(counted(products.size(), "product"));
            products.forEach(
                    row -> lines.add("  " + names.get(row.i()) + "*" + names.get(row.j()) + " = " + row.expression()));
        });
        return InvariantTexts.text(lines, result);
    }

    private static String named(HironakaJob.Output result, int index) {
        return result.symbols().map(symbols -> symbols.get(index) + " = ").orElse("");
    }

    static String covariants(CovariantsJob.Output result) {
        List<String> lines =
                new ArrayList<>(List.of(GroupEcho.ofOrder(result.groupOrder()).heading(result.ring())));
        lines.add(counted(result.generators().size(), "minimal generator") + " of the covariants over the invariants");
        for (int i = 0; i < result.generators().size(); i++) {
            List<String> vector = result.generators().get(i);
            lines.add(inDegree(
                    result.degrees().get(i),
                    vector.size() == 1 ? vector.get(0) : "(" + String.join(", ", vector) + ")"));
        }
        lines.add("series: " + result.series().displayed());
        return InvariantTexts.text(lines, result);
    }

    static String presentation(PresentationJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(result.group().heading(result.ring())));
        lines.add(counted(result.generators().size(), "minimal generator"));
        for (int i = 0; i < result.generators().size(); i++) {
            lines.add(inDegree(
                    result.degrees().get(i),
                    result.symbols().get(i) + " = " + result.generators().get(i)));
        }
        lines.add(
                result.relations().isEmpty()
                        ? "no relations: the invariants are a polynomial ring"
                        : counted(result.relations().size(), "minimal relation"));
        for (int i = 0; i < result.relations().size(); i++) {
            lines.add(
                    inDegree(result.relationDegrees().get(i), result.relations().get(i) + " = 0"));
        }
        result.betti().ifPresent(rows -> lines.add("Betti numbers\n" + betti(rows)));
        return InvariantTexts.text(lines, result);
    }

    private static String betti(List<List<Json>> rows) {
        if (Counts.value(rows.get(rows.size() - 1).get(0)).intValueExact() <= MAX_TABLE_STEPS) {
            return BettiRows.text(rows);
        }
        return rows.stream()
                .map(row -> "  step " + Counts.value(row.get(0)) + ", degree " + Counts.value(row.get(1)) + ": "
                        + Counts.value(row.get(2)))
                .collect(Collectors.joining("\n"));
    }

    static String complete(CompleteJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(result.group().heading(result.ring())));
        lines.add(
                result.complete()
                        ? "the polynomials generate the invariant ring"
                        : "the polynomials do not generate the invariant ring: they lack "
                                + counted(result.missing().size(), "invariant"));
        for (int i = 0; i < result.missing().size(); i++) {
            lines.add(inDegree(result.missingDegrees().get(i), result.missing().get(i)));
        }
        return InvariantTexts.text(lines, result);
    }

    static String rewrite(RewriteJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(result.expression(), "where"));
        for (int i = 0; i < result.symbols().size(); i++) {
            lines.add(
                    "  " + result.symbols().get(i) + " = " + result.generators().get(i));
        }
        return InvariantTexts.text(lines, result);
    }

    static String symmetric(SymmetricJob.Output result) {
        String family =
                switch (result.basis()) {
                    case ELEMENTARY -> "elementary symmetric polynomials";
                    case POWER -> "power sums";
                    case COMPLETE -> "complete symmetric polynomials";
                };
        String legend = "in the " + family + " " + String.join(", ", result.symbols()) + " of "
                + result.ring().described();
        return InvariantTexts.text(List.of(result.expression(), legend), result);
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String inDegree(int degree, String text) {
        return "  degree " + degree + ": " + text;
    }
}
