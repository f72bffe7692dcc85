package dev.noether.internal.jobs.galois;

import dev.noether.internal.jobs.galois.GaloisGroupJob.Factor;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Output;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Step;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Galois group and its descent, for a person. */
final class GaloisGroupText {
    private GaloisGroupText() {}

    static String of(Output result) {
        List<String> lines = new ArrayList<>();
        if (!result.ring().field().equals("QQ")) {
            lines.add("over " + result.ring().field());
        }
        if (result.irreducible()) {
            lines.add("Galois group " + group(result.factors().get(0))
                    + (result.solvable().orElseThrow() ? ", solvable" : ", not solvable")
                    + (result.even().orElseThrow() ? ", even" : ", not even"));
            lines.add(generators(result));
            result.compositionFactors()
                    .ifPresent(factors -> lines.add("composition factors: " + String.join(", ", factors)));
            result.links().lmfdb().ifPresent(address -> lines.add("in the LMFDB: " + address));
            result.steps().orElseThrow().forEach(step -> describe(step, lines));
        } else {
            lines.add("reducible; the groups of the factors:");
            for (Factor factor : result.factors()) {
                String power = factor.multiplicity() == 1
                        ? factor.polynomial()
                        : "(" + factor.polynomial() + ")^" + factor.multiplicity();
                lines.add("  " + power + ": " + group(factor));
                factor.links().lmfdb().ifPresent(address -> lines.add("    " + address));
            }
            result.groupOrder()
                    .ifPresent(order -> lines.addAll(List.of(
                            "the splitting field's group has order " + order
                                    + (result.solvable().orElseThrow() ? ", solvable" : ", not solvable"),
                            generators(result))));
            result.obstacle()
                    .ifPresent(obstacle -> lines.add("the splitting field's group was not found. " + obstacle));
        }
        lines.add("proof: " + result.proof().name().toLowerCase(Locale.ROOT));
        return String.join("\n", lines) + "\n";
    }

    private static String generators(Output result) {
        List<String> generators = result.generators().orElseThrow();
        return "generators: " + (generators.isEmpty() ? "none" : String.join(", ", generators));
    }

    private static String group(Factor factor) {
        String label = factor.label().orElse(factor.name());
        String name = label.equals(factor.name()) ? factor.links().structure().orElse(label) : factor.name();
        return label + (label.equals(name) ? "" : " (" + name + ")") + " of order " + factor.groupOrder();
    }

    private static void describe(Step step, List<String> lines) {
        lines.add("from " + step.group() + " to " + step.subgroup() + ": "
                + (step.verdict() == Verdict.CONTAINED ? "yes" : "no"));
        step.invariant().ifPresent(invariant -> lines.add("  invariant: " + invariant));
        lines.add("  " + step.reason());
    }
}
