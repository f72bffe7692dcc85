package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.F4Method;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the dimension of a system's set of solutions, and that set where it is finite. */
public final class Solver<E> {
    /** A system whose basis has at most so many terms, and at most so many solutions, is proved unasked if that is cheap. */
    private static final int FEW_TERMS = 400;

    private static final int FEW_SOLUTIONS = 32;

    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> equations;

    /** How many variables, the first, stand for inverses. */
    private final int inverses;

    private final Bases bases;
    private final Progress progress;

    /** The set is there for the dimensions 0 and -1. */
    public record Answer<E>(int dimension, Optional<FiniteSet<E>> set) {}

    /** Each polynomial that must not vanish gets an inverse, which changes neither the other solutions nor their multiplicities. */
    private Solver(PolynomialRing<E> given, List<Polynomial<E>> generators, List<Polynomial<E>> nonzero, Bases bases) {
        this.bases = bases;
        progress = bases.progress();
        inverses = nonzero.size();
        ring = inverses == 0
                ? given.withOrder(MonomialOrder.GREVLEX)
                : PolynomialRing.numbered(given.field(), "x", inverses + given.variableCount());
        equations = Stream.concat(
                        generators.stream().map(this::shifted),
                        IntStream.range(0, inverses).mapToObj(i -> shifted(nonzero.get(i))
                                .multiply(ring.variable(i))
                                .subtract(ring.one())))
                .filter(f -> !f.isZero())
                .toList();
    }

    public static <E> Answer<E> solve(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, List<Polynomial<E>> nonzero, Bases bases) {
        // Without any variable, the inverse of 1 serves as one.
        Solver<E> solver = new Solver<>(
                ring, generators, ring.variableCount() + nonzero.size() == 0 ? List.of(ring.one()) : nonzero, bases);
        return Numbers.of(ring.field()).map(solver::byLifting).orElseGet(solver::inTheField);
    }

    private Polynomial<E> shifted(Polynomial<E> f) {
        return f.map(
                ring,
                c -> c,
                m -> Monomial.of(IntStream.range(-inverses, m.variableCount())
                        .map(v -> v < 0 ? 0 : m.exponent(v))
                        .toArray()));
    }

    private Answer<E> inTheField() {
        List<Polynomial<E>> basis = bases.of(ring, equations);
        return unlessFinite(basis).orElseGet(() -> {
            FiniteIdeal<E> ideal = new FiniteIdeal<>(equations, basis, bases);
            return finite(Separation.atOnce(ideal)
                    .map(found -> parametrised(ideal, found.parametrisation().restrict(inverses, ring.variableCount())))
                    .orElseGet(() -> new FiniteSet<>(
                            ideal.length(), new FiniteSet.Reduced<>(ideal.radical(), inverses), progress)));
        });
    }

    private Answer<E> byLifting(Numbers<E> numbers) {
        ModularImage<E> image = ModularImage.of(ring, equations).orElseThrow();
        Bases modular = Bases.unproved(progress);
        List<Polynomial<Integer>> images = image.apply(equations);
        List<Polynomial<Integer>> basis = modular.of(image.ring(), images);
        Optional<Answer<E>> other = unlessFinite(basis);
        Optional<FiniteIdeal<Integer>> finite =
                other.isPresent() ? Optional.empty() : Optional.of(new FiniteIdeal<>(images, basis, modular));
        if (bases.certifies()
                || (basis.stream().mapToLong(Polynomial::size).sum() <= FEW_TERMS
                        && finite.map(FiniteIdeal::length).orElse(0) <= FEW_SOLUTIONS)) {
            return withProof(numbers);
        }
        bases.restOnChance();
        return other.orElseGet(() ->
                finite(parametrised(finite.get(), lift(numbers, finite.get(), inverses, (form, element) -> true))));
    }

    /** The radical bounds the count from above, and solutions that are seen to be solutions bound it from below. */
    private Answer<E> withProof(Numbers<E> numbers) {
        List<Polynomial<E>> basis = bases.of(ring, equations);
        return unlessFinite(basis).orElseGet(() -> {
            FiniteIdeal<E> ideal = new FiniteIdeal<>(equations, basis, bases);
            List<Polynomial<E>> lower = degree(equations) > ideal.length() + degree(basis) ? basis : equations;
            Parametrisation<E> found = lift(
                    numbers,
                    ideal.image().orElseThrow(),
                    0,
                    (form, element) -> (form.count() == ideal.length()
                                    || form.count() == ideal.radical().length())
                            && Verification.holds(form, lower, element, progress));
            return finite(parametrised(ideal, found.restrict(inverses, ring.variableCount())));
        });
    }

    private long degree(List<Polynomial<E>> polynomials) {
        return polynomials.stream().mapToLong(Polynomial::degree).max().orElse(0);
    }

    /** The parametrisation of the variables from one on, by a form that separates the solutions modulo a prime. */
    private Parametrisation<E> lift(
            Numbers<E> numbers,
            FiniteIdeal<Integer> image,
            int from,
            BiFunction<Parametrisation<E>, Polynomial<E>, Boolean> accepted) {
        Separation<Integer> separation = Separation.atOnce(image)
                .or(() -> Separation.ofRadical(image.radical()))
                .orElseThrow()
                .withSmallForm();
        progress.report(separation.parametrisation().count() + " distinct solutions");
        Words<Integer> words = Words.of(image.ring().field()).orElseThrow();
        Polynomial<E> element =
                separation.element().map(ring, c -> ring.field().of(Residues.centred(c, words.prime())), m -> m);
        List<Polynomial<E>> system =
                Separation.isLastVariable(element) ? equations : Variables.adjoin(equations, element);
        PolynomialRing<E> extended = system.get(0).ring();
        F4Method groebner = new F4Method(
                Problem.of(extended, system, Grading.standard(extended.variableCount())), true, Budget.unlimited());
        ModularParametrisation method = new ModularParametrisation(
                groebner, separation.ideal().length() < image.length(), from, ring.variableCount());
        List<Parametrisation<E>> found = new ArrayList<>();
        new MultiModular<>(
                        numbers,
                        method,
                        system.stream().map(Polynomial::coefficients).toList(),
                        progress)
                .byStabilising(lifted -> {
                    found.add(
                            0,
                            Parametrisation.overDerivative(
                                            ring.field(),
                                            lifted.values().get(0),
                                            lifted.values()
                                                    .subList(1, lifted.values().size()))
                                    .integral(numbers));
                    return lifted.shape() > 0 && accepted.apply(found.get(0), element);
                });
        return found.get(0);
    }

    private <F> Optional<Answer<E>> unlessFinite(List<Polynomial<F>> basis) {
        int dimension = MonomialIdeal.ofLeads(ring, basis).dimension(progress);
        if (dimension < 0) {
            Parametrisation<E> none = Parametrisation.empty(ring.field(), ring.variableCount() - inverses);
            return Optional.of(new Answer<>(
                    -1, Optional.of(new FiniteSet<>(0, new FiniteSet.Parametrised<>(none, variable -> 0), progress))));
        }
        return dimension == 0 ? Optional.empty() : Optional.of(new Answer<>(dimension, Optional.empty()));
    }

    private FiniteSet<E> parametrised(FiniteIdeal<?> ideal, Parametrisation<E> form) {
        return new FiniteSet<>(
                ideal.length(),
                new FiniteSet.Parametrised<>(form, variable -> ideal.valuesAndNegatives(inverses + variable)),
                progress);
    }

    private Answer<E> finite(FiniteSet<E> set) {
        return new Answer<>(0, Optional.of(set));
    }
}
