package dev.noether.internal.jobs.invariants;

import dev.noether.internal.jobs.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Results about a group and its invariants, for a person. */
final class InvariantTexts {
    private InvariantTexts() {}

    static String group(GroupJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(
                GroupEcho.ofOrder(result.groupOrder()).heading(result.ring()),
                (result.abelian() ? "abelian, " : "not abelian, ")
                        + (result.irreducible() ? "irreducible" : "reducible")
                        + (result.modular() ? ", modular" : ""),
                "dimension of the fixed space: " + result.fixedDimension(),
                "reflections: " + result.reflections()));
        result.polynomialRing()
                .ifPresent(free -> lines.add("the invariants are " + (free ? "" : "not ") + "a polynomial ring"));
        result.diagonal()
                .ifPresent(form -> lines.add("diagonal form: "
                        + IntStream.range(0, form.orders().size())
                                .mapToObj(i -> "1/" + form.orders().get(i) + "("
                                        + joined(form.weights().get(i)) + ")")
                                .collect(Collectors.joining(", "))));
        result.quotient().ifPresent(quotient -> lines.add(quotient(quotient)));
        return text(lines, result);
    }

    private static String quotient(GroupJob.Quotient quotient) {
        String classes =
                quotient.classGroup().stream().map(order -> "Z/" + order).collect(Collectors.joining(" x "));
        return "the quotient is "
                + String.join(
                        ", ",
                        said(quotient.gorenstein(), "Gorenstein"),
                        said(quotient.isolated(), "smooth off the origin"),
                        said(quotient.canonical(), "canonical"),
                        said(quotient.terminal(), "terminal"))
                + "; class group " + (classes.isEmpty() ? "0" : classes);
    }

    private static String said(boolean holds, String property) {
        return holds ? property : "not " + property;
    }

    static String molien(MolienJob.Output result) {
        return text(
                List.of(
                        result.group().heading(result.ring()),
                        (result.group().groupOrder().isPresent() ? "Molien" : "Hilbert") + " series: "
                                + result.series().displayed(),
                        "dimensions from degree 0: " + joined(result.series().coefficients())),
                result);
    }

    static String reynolds(ReynoldsJob.Output result) {
        List<String> lines = new ArrayList<>();
        result.average().ifPresent(average -> lines.add("average: " + average));
        lines.add("the polynomial " + (result.invariant() ? "was invariant already" : "was not invariant"));
        return text(lines, result);
    }

    static String basis(InvariantBasisJob.Output result) {
        List<String> lines = new ArrayList<>(List.of(
                result.group().heading(result.ring()),
                "the invariants of degree " + result.degree() + " have dimension "
                        + result.basis().size()));
        result.basis().forEach(f -> lines.add("  " + f));
        return text(lines, result);
    }

    static String generators(GeneratorsJob.Output result) {
        int count = result.degrees().size();
        List<String> lines = new ArrayList<>(List.of(
                result.group().heading(result.ring()),
                count + (count == 1 ? " minimal generator" : " minimal generators") + " of the invariant ring"));
        for (int i = 0; i < count; i++) {
            if (i == 0 || !result.degrees().get(i).equals(result.degrees().get(i - 1))) {
                lines.add("degree " + result.degrees().get(i) + ":");
            }
            lines.add("  " + result.generators().get(i));
        }
        result.complete().ifPresent(all -> lines.add(all ? "these are all" : "there may be more in higher degrees"));
        return text(lines, result);
    }

    private static String joined(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    static String text(List<String> lines, Result result) {
        return String.join("\n", lines) + "\nproof: " + result.proof().name().toLowerCase(Locale.ROOT) + "\n";
    }
}
