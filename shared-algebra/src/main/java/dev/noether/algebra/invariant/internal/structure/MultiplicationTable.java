package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The products of two secondary invariants, as sums of secondary invariants times polynomials in the primary ones. */
public final class MultiplicationTable<E> {
    private static final int MAX_SECONDARIES = 400;

    private final Study<E> study;
    private final List<Polynomial<E>> primary;
    private final List<Polynomial<E>> secondary;
    private final List<Polynomial<E>> factors;
    private final ModuleTerms<E> module;
    private final Map<Monomial, Integer> byLead = new HashMap<>();

    /** The indices of two secondary invariants. */
    public record Pair(int i, int j) {}

    public MultiplicationTable(Study<E> study, List<Polynomial<E>> primary, List<Polynomial<E>> secondary) {
        if (secondary.size() > MAX_SECONDARIES) {
            throw AlgebraException.tooLarge("There are " + secondary.size()
                    + " secondary invariants, and their products are listed for at most " + MAX_SECONDARIES
                    + ". invariants.presentation gives the minimal relations.");
        }
        this.study = study;
        this.primary = primary;
        this.secondary = secondary;
        factors = Stream.concat(primary.stream(), secondary.stream()).toList();
        module = ModuleTerms.of(study, Study.degrees(primary), Study.degrees(secondary));
        secondary.forEach(f -> byLead.put(f.leadingMonomial(), byLead.size()));
    }

    /** For 1 <= i <= j, in order. */
    public Map<Pair, Polynomial<E>> entries() {
        List<Pair> pairs = IntStream.range(1, secondary.size())
                .boxed()
                .flatMap(i -> IntStream.range(i, secondary.size()).mapToObj(j -> new Pair(i, j)))
                .toList();
        boolean monomial = primary.size() == study.ring().variableCount()
                && factors.stream().allMatch(f -> f.size() == 1);
        Function<Pair, Polynomial<E>> entry = monomial ? this::byDivision : byLinearAlgebra(pairs);
        Map<Pair, Polynomial<E>> entries = new LinkedHashMap<>();
        pairs.forEach(pair -> entries.put(pair, entry.apply(pair)));
        return entries;
    }

    /** The primary invariants are powers of the variables, and the remainder by them is a secondary invariant. */
    private Polynomial<E> byDivision(Pair pair) {
        study.progress().checkpoint();
        Field<E> field = study.field();
        Polynomial<E> product = secondary.get(pair.i()).multiply(secondary.get(pair.j()));
        Monomial rest = product.leadingMonomial();
        E coefficient = product.leadingCoefficient();
        int[] exponents = new int[factors.size()];
        for (int k = 0; k < primary.size(); k++) {
            for (Polynomial<E> power = primary.get(k); power.leadingMonomial().divides(rest); exponents[k]++) {
                rest = rest.divide(power.leadingMonomial());
                coefficient = field.divide(coefficient, power.leadingCoefficient());
            }
        }
        int remainder = Objects.requireNonNull(byLead.get(rest));
        exponents[primary.size() + remainder] = 1;
        return module.symbols()
                .term(field.divide(coefficient, secondary.get(remainder).leadingCoefficient()), Monomial.of(exponents));
    }

    /** From the highest degree down, so that a table out of reach is refused at once. */
    private Function<Pair, Polynomial<E>> byLinearAlgebra(List<Pair> pairs) {
        NavigableMap<Integer, List<Monomial>> unknowns = new TreeMap<>();
        for (Pair pair : pairs) {
            unknowns.computeIfAbsent(
                            module.basisDegrees().get(pair.i())
                                    + module.basisDegrees().get(pair.j()),
                            d -> new ArrayList<>())
                    .add(product(pair));
        }
        Products<E> products = new Products<>(study, factors);
        Map<Monomial, Polynomial<E>> relations = new HashMap<>();
        unknowns.descendingMap().forEach((degree, own) -> {
            study.progress()
                    .report("degree " + degree + ": " + own.size() + " products among " + study.dimension(degree)
                            + " invariants");
            relations.putAll(products.relations(
                    Stream.concat(module.ofDegree(degree).stream(), own.stream())
                            .toList(),
                    degree));
        });
        return pair ->
                module.symbols().monomial(product(pair)).subtract(Objects.requireNonNull(relations.get(product(pair))));
    }

    private Monomial product(Pair pair) {
        return module.basisElement(pair.i()).multiply(module.basisElement(pair.j()));
    }
}
