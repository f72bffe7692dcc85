package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.elimination.DenseSpan;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.internal.factoring.FieldRoots;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The powers of one variable in a quotient of finite dimension, up to the first that depends on those before. */
final class Powers<F, R> {
    private final Field<F> field;
    private final Quotient<F, R> quotient;
    private final DenseSpan<F, R> span;
    private final List<F> minimalPolynomial;
    private final int variableCount;
    private final Progress progress;

    /** For the basis with the monomials of the staircase's and these coefficients. */
    Powers(
            RowArithmetic<F, R> arithmetic,
            List<List<F>> coefficients,
            Quotient.Staircase staircase,
            int variable,
            Progress progress) {
        this.progress = progress;
        field = arithmetic.field();
        variableCount = staircase.monomials().get(0).variableCount();
        quotient = new Quotient<>(coefficients, staircase, arithmetic, Budget.unlimited(), progress);
        span = new DenseSpan<>(arithmetic, staircase.size());
        List<F> power = quotient.one();
        Optional<List<F>> relation = span.addOrRelate(power);
        while (relation.isEmpty()) {
            progress.checkpoint();
            power = quotient.multiply(power, variable);
            relation = span.addOrRelate(power);
        }
        minimalPolynomial =
                Stream.concat(relation.get().stream(), Stream.of(field.one())).toList();
    }

    static <F> Powers<F, ?> of(
            List<Polynomial<F>> basis, Quotient.Staircase staircase, int variable, Progress progress) {
        return new Powers<>(
                RowArithmetic.of(basis.get(0).ring().field()),
                basis.stream().map(Polynomial::coefficients).toList(),
                staircase,
                variable,
                progress);
    }

    List<F> minimalPolynomial() {
        return minimalPolynomial;
    }

    /** If the powers span the quotient. */
    Optional<Parametrisation<F>> parametrisation() {
        if (minimalPolynomial.size() <= quotient.dimension()) {
            return Optional.empty();
        }
        FieldPolynomials<F> ring = new FieldPolynomials<>(field);
        List<F> eliminant = FieldRoots.squarefreePart(field, minimalPolynomial, progress);
        List<F> factor = ring.negate(ring.derivative(eliminant));
        return Optional.of(Parametrisation.overDerivative(
                field,
                eliminant,
                IntStream.range(0, variableCount)
                        .mapToObj(variable -> span.addOrRelate(quotient.multiply(quotient.one(), variable))
                                .orElseThrow())
                        .map(relation -> ring.multiplyModulo(ring.trimmed(relation), factor, eliminant))
                        .toList()));
    }
}
