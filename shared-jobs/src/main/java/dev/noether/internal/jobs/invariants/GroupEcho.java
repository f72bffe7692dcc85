package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.json.Inline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a result says of its group: the order of a finite one, or else what it is and what it acts on. */
public record GroupEcho(
        @Doc("The order of the group, if it is finite") Optional<BigInteger> groupOrder,
        @Doc("In words, a group that is not finite") Optional<String> groupDescription,
        @Doc("The forms that a classical group acts on, with the variables as their coefficients")
                Optional<List<String>> genericForms,
        @Doc("The coordinates of the vectors that it acts on") Optional<List<List<String>>> genericVectors,
        @Doc("The operators that it acts on, each as a list of rows")
                Optional<List<List<List<String>>>> genericOperators,
        @Doc("What the result takes on trust") Optional<String> assumption)
        implements Inline {
    public static GroupEcho ofOrder(BigInteger order) {
        return new GroupEcho(
                Optional.of(order),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** For a normalised group that is not finite. */
    public static GroupEcho of(GroupInput group, PolynomialRing<?> ring) {
        return group.classicalGroup()
                .map(classical -> of(classical, ring))
                .orElseGet(() -> new GroupEcho(
                        Optional.empty(),
                        Optional.of(
                                group.torusGroup().map(GroupEcho::described).orElse("a group given by its equations")),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        group.algebraic().map(given -> "the group is linearly reductive")));
    }

    private static String described(Torus torus) {
        int circles = torus.weights().size();
        return (circles == 1 ? "a circle" : "a torus of " + circles + " circles")
                + (torus.finitePart().isPresent() ? " with a finite diagonal group" : "");
    }

    private static GroupEcho of(ClassicalGroup group, PolynomialRing<?> ring) {
        PolynomialRing<?> unknowns = new PolynomialRing<>(ring.field(), unknowns(group.n(), ring), MonomialOrder.LEX);
        Iterator<String> names = ring.variables().iterator();
        Supplier<List<String>> row = () -> repeated(group.n(), names::next);
        List<String> forms = group.forms().stream()
                .map(degree -> Monomials.descending(unknowns, degree).stream()
                        .map(monomial -> names.next() + "*" + unknowns.monomial(monomial))
                        .collect(Collectors.joining(" + ")))
                .toList();
        List<List<String>> vectors = repeated(group.vectors(), row);
        List<List<List<String>>> operators = repeated(group.operators(), () -> repeated(group.n(), row));
        return new GroupEcho(
                Optional.empty(),
                Optional.of(group.name()),
                ifAny(forms),
                ifAny(vectors),
                ifAny(operators),
                Optional.empty());
    }

    private static List<String> unknowns(int n, PolynomialRing<?> ring) {
        List<String> usual = n <= 3
                ? List.of("X", "Y", "Z").subList(0, n)
                : IntStream.rangeClosed(1, n).mapToObj(i -> "X" + i).toList();
        return Collections.disjoint(usual, VariableNames.taken(ring)) ? usual : VariableNames.symbols(n, ring);
    }

    private static <T> List<T> repeated(int count, Supplier<T> next) {
        return IntStream.range(0, count).mapToObj(i -> next.get()).toList();
    }

    private static <T> Optional<List<T>> ifAny(List<T> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items);
    }

    /** The first lines of a result's text. */
    String heading(RingEcho ring) {
        String group = groupOrder
                .map(order -> "a group of order " + order)
                .or(() -> groupDescription)
                .orElseThrow();
        List<String> lines = new ArrayList<>(List.of(
                Character.toUpperCase(group.charAt(0)) + group.substring(1) + " acting on " + ring.described()));
        genericForms.ifPresent(forms -> forms.forEach(form -> lines.add("  form: " + form)));
        genericVectors.ifPresent(vectors -> vectors.forEach(vector -> lines.add("  vector: " + vector)));
        genericOperators.ifPresent(operators -> operators.forEach(rows -> lines.add("  operator: " + rows)));
        assumption.ifPresent(claim -> lines.add("  taken on trust: " + claim));
        return String.join("\n", lines);
    }
}
