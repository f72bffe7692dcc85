package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.factoring.FieldRoots;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A proper ideal of dimension 0 in at least one variable, with its grevlex basis. */
public final class FiniteIdeal<E> {
    /** Dense square matrices of this size are kept. */
    public static final int MOST_SOLUTIONS = 10_000;

    /** A lifted polynomial up to this degree is checked exactly, even unasked. */
    private static final int CHEAP_DEGREE = 32;

    /** Above this, a failure of Wiedemann's method is hardly ever bad luck. */
    private static final int LARGE_PRIME = 1 << 24;

    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> generators;
    private final List<Polynomial<E>> basis;
    private final Quotient.Staircase staircase;
    private final Bases bases;

    /** Too large with more than {@link #MOST_SOLUTIONS} solutions. */
    public FiniteIdeal(List<Polynomial<E>> generators, List<Polynomial<E>> basis, Bases bases) {
        this.generators = generators;
        this.basis = basis;
        this.bases = bases;
        ring = basis.get(0).ring();
        BigInteger length = MonomialIdeal.ofLeads(ring, basis).standardMonomialCount(bases.progress());
        if (length.compareTo(BigInteger.valueOf(MOST_SOLUTIONS)) > 0) {
            throw AlgebraException.tooLarge(
                    "There are " + length + " solutions, counted with multiplicity, and the limit is " + MOST_SOLUTIONS
                            + ". Add equations, or ask for a Gröbner basis.");
        }
        staircase = new Quotient.Staircase(basis);
    }

    public PolynomialRing<E> ring() {
        return ring;
    }

    public List<Polynomial<E>> basis() {
        return basis;
    }

    public List<Monomial> standardMonomials() {
        return staircase.monomials();
    }

    /** The number of solutions with multiplicity. */
    public int length() {
        return staircase.size();
    }

    /** The ideal with one more generator, which must leave it proper. */
    public FiniteIdeal<E> plus(Polynomial<E> f) {
        List<Polynomial<E>> more =
                Stream.concat(generators.stream(), Stream.of(f)).toList();
        return new FiniteIdeal<>(more, bases.of(ring, more), bases);
    }

    /** The ideal in which a further variable equals the element. */
    public FiniteIdeal<E> adjoin(Polynomial<E> element) {
        List<Polynomial<E>> more = Variables.adjoin(generators, element);
        return new FiniteIdeal<>(more, bases.of(more.get(0).ring(), more), bases);
    }

    /** The ideal modulo a prime that keeps its staircase, for QQ and number fields. */
    public Optional<FiniteIdeal<Integer>> image() {
        return ModularImage.of(ring, basis)
                .map(image -> image.apply(basis))
                .map(images -> new FiniteIdeal<>(
                        images, images, Bases.unproved(bases.progress().quiet())));
    }

    /** Monic, from the constant term up. */
    public List<E> minimalPolynomial(int variable) {
        return Numbers.of(ring.field())
                .map(numbers -> new MultiModular<>(
                                numbers,
                                new MinimalPolynomial(basis, staircase, variable),
                                basis.stream().map(Polynomial::coefficients).toList(),
                                bases.progress())
                        .byStabilising(lifted -> passesAsMember(lifted.values().get(0), variable))
                        .values()
                        .get(0))
                .orElseGet(() ->
                        Powers.of(basis, staircase, variable, bases.progress()).minimalPolynomial());
    }

    /** A prime can only lower the degree, so a lifted polynomial that lies in the ideal is the least. */
    private boolean passesAsMember(List<E> polynomial, int variable) {
        if (!bases.certifies() && polynomial.size() > CHEAP_DEGREE) {
            bases.restOnChance();
            return true;
        }
        return Reducer.remainders(
                        ring,
                        basis,
                        List.of(DenseCoefficients.polynomial(ring, variable, polynomial)),
                        Budget.unlimited(),
                        bases.progress())
                .get(0)
                .isZero();
    }

    /** An ideal that holds a squarefree polynomial in each variable is radical (Seidenberg 1974), as is one that is so modulo a prime. */
    public FiniteIdeal<E> radical() {
        if (image().filter(image -> image.radical().length() == length()).isPresent()) {
            return this;
        }
        FiniteIdeal<E> ideal = this;
        for (int variable = ring.variableCount() - 1; variable >= 0; variable--) {
            List<E> minimal = ideal.minimalPolynomial(variable);
            List<E> part = FieldRoots.squarefreePart(ring.field(), minimal, bases.progress());
            ideal = part.size() < minimal.size()
                    ? ideal.plus(DenseCoefficients.polynomial(ring, variable, part))
                    : ideal;
            if (part.size() > ideal.length()) {
                break;
            }
        }
        return ideal;
    }

    /** By the last variable, if that generates the quotient. */
    Optional<Parametrisation<E>> parametrisation() {
        return parametrisation(basis, staircase, () -> new Wiedemann(staircase, basis), bases.progress());
    }

    static <F> Optional<Parametrisation<F>> parametrisation(
            List<Polynomial<F>> basis, Quotient.Staircase staircase, Supplier<Wiedemann> sparse, Progress progress) {
        PolynomialRing<F> ring = basis.get(0).ring();
        Optional<Words<F>> words = Words.of(ring.field()).filter(field -> field.prime() > staircase.size());
        Optional<Parametrisation<F>> found =
                words.flatMap(field -> sparse.get().parametrisation(basis, field, progress));
        return found.isPresent()
                        || words.filter(field -> field.prime() > LARGE_PRIME).isPresent()
                ? found
                : Powers.of(basis, staircase, ring.variableCount() - 1, progress)
                        .parametrisation();
    }

    /** The solutions in the field itself, one variable after another. */
    List<List<E>> points() {
        return pointsFrom(ring.variableCount() - 1);
    }

    private List<List<E>> pointsFrom(int variable) {
        if (variable < 0) {
            return List.of(IntStream.range(0, ring.variableCount())
                    .mapToObj(v -> ring.field().negate(minimalPolynomial(v).get(0)))
                    .toList());
        }
        List<E> values = FieldRoots.squarefreePart(ring.field(), minimalPolynomial(variable), bases.progress());
        return FieldRoots.of(ring.field(), values, bases.progress()).stream()
                .flatMap(value ->
                        plus(ring.variable(variable).subtract(ring.constant(value))).pointsFrom(variable - 1).stream())
                .toList();
    }

    /** How many different numbers there are among the values of a variable and their negatives. */
    int valuesAndNegatives(int variable) {
        Field<E> field = ring.field();
        FieldPolynomials<E> polynomials = new FieldPolynomials<>(field);
        List<E> minimal = minimalPolynomial(variable);
        List<E> reflected = IntStream.range(0, minimal.size())
                .mapToObj(k -> k % 2 == 0 ? minimal.get(k) : field.negate(minimal.get(k)))
                .toList();
        return FieldRoots.squarefreePart(
                                field, polynomials.monic(polynomials.multiply(minimal, reflected)), bases.progress())
                        .size()
                - 1;
    }
}
