package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.Points;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Dade's construction (Stanley 1979): each primary invariant is the product over the orbit of a linear
 * form that avoids the zeros of the earlier ones. Forms with short orbits are tried first.
 */
final class DadePrimaries<E, F> {
    private static final int MAX_ORBIT = 1_000;
    private static final int SMALL_FORMS = 2_000;
    private static final int RANDOM_FORMS = 200;

    private final Study<E> study;
    private final Shadow<E, F> shadow;
    private final int n;

    DadePrimaries(Study<E> study, Shadow<E, F> shadow) {
        this.study = study;
        this.shadow = shadow;
        this.n = study.ring().variableCount();
    }

    List<Polynomial<E>> find() {
        Optional<DiagonalAction> diagonal = study.group().asDiagonal();
        if (diagonal.isPresent()) {
            return IntStream.range(0, n)
                    .mapToObj(v -> study.ring().variable(v).power(diagonal.get().variableOrder(v)))
                    .toList();
        }
        List<Polynomial<E>> chosen = new ArrayList<>();
        GroebnerBasis<F> ideal = study.groebner(shadow.of(study.ring()), List.of());
        for (Iterator<List<List<E>>> orbits = orbits().iterator(); chosen.size() < n && orbits.hasNext(); ) {
            List<List<E>> orbit = orbits.next();
            // The zeros so far are stable under the group, so one form of the orbit speaks for all.
            Polynomial<F> form = shadow.of(linear(orbit.get(0)));
            if (ideal.extend(List.of(form), Study.PROVED, study.progress().quiet())
                            .dimension()
                    < n - chosen.size()) {
                SecondaryInvariants.requireFew(chosen.stream()
                        .map(f -> BigInteger.valueOf(f.degree()))
                        .reduce(BigInteger.valueOf(orbit.size()), BigInteger::multiply)
                        .divide(study.group().order()));
                chosen.add(product(orbit));
                study.progress().report("degree " + orbit.size() + ": primary invariant " + chosen.size() + " of " + n);
                ideal = ideal.extend(
                        List.of(shadow.of(chosen.get(chosen.size() - 1))),
                        Study.PROVED,
                        study.progress().quiet());
            }
        }
        if (chosen.size() < n) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "Dade's construction found no " + n + " suitable linear forms over "
                            + study.field().name() + " with orbits of at most " + MAX_ORBIT
                            + " elements. Use the method optimal.");
        }
        return chosen;
    }

    /** The orbits of forms with coefficients 0, 1 and -1, shortest first; then of random forms, as they are needed. */
    private Stream<List<List<E>>> orbits() {
        Set<List<E>> seen = new HashSet<>();
        Function<List<E>, Stream<List<List<E>>>> newOrbit =
                form -> seen.contains(form) || linear(form).isZero() ? Stream.empty() : orbit(form, seen).stream();
        List<List<List<E>>> small = smallForms()
                .flatMap(newOrbit)
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        Random random = new Random(1);
        Stream<List<E>> others =
                IntStream.range(0, RANDOM_FORMS).mapToObj(i -> form(v -> random.nextInt(2 * i + 5) - i - 2));
        return Stream.concat(small.stream(), others.flatMap(newOrbit));
    }

    private Stream<List<E>> smallForms() {
        Stream<List<E>> variables = IntStream.range(0, n).mapToObj(i -> form(v -> v == i ? 1 : 0));
        Stream<List<E>> mixed = IntStream.range(0, (int) Math.min(SMALL_FORMS, Math.pow(3, n)))
                .mapToObj(code -> form(v -> ((int) (code / Math.pow(3, v)) + 1) % 3 - 1));
        return Stream.of(variables, Stream.of(form(v -> 1)), mixed).flatMap(forms -> forms);
    }

    private List<E> form(IntUnaryOperator coefficient) {
        return IntStream.range(0, n)
                .mapToObj(v -> study.field().of(coefficient.applyAsInt(v)))
                .toList();
    }

    private Optional<List<List<E>>> orbit(List<E> start, Set<List<E>> seen) {
        study.progress().checkpoint();
        Points<List<E>> forms = new Points<>();
        boolean complete = new Orbit<>(start, study.group().generators(), (form, g) -> g.combineRows(form), forms)
                .exploreUpTo(MAX_ORBIT);
        seen.addAll(forms.asList());
        return complete ? Optional.of(forms.asList()) : Optional.empty();
    }

    private Polynomial<E> linear(List<E> form) {
        PolynomialBuilder<E> sum = study.ring().builder();
        IntStream.range(0, n).forEach(v -> sum.add(form.get(v), Monomial.ofVariable(n, v, 1)));
        return sum.build();
    }

    private Polynomial<E> product(List<List<E>> orbit) {
        Polynomial<E> product = study.ring().one();
        for (List<E> form : orbit) {
            study.progress().checkpoint();
            product = product.multiply(linear(form));
        }
        return Primitive.of(product);
    }
}
