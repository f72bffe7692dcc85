package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.internal.modular.DirectMethod;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.internal.PolynomialCodec;
import java.util.List;

/** The least polynomial in one variable that an ideal of dimension 0 holds, as a method for the coefficients of its basis. */
public record MinimalPolynomial(List<? extends Polynomial<?>> basis, Quotient.Staircase staircase, int variable)
        implements DirectMethod<Integer> {
    @Override
    public <F> Shaped<Integer, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        List<F> polynomial =
                new Powers<>(RowArithmetic.of(field), inputs, staircase, variable, progress).minimalPolynomial();
        return new Shaped<>(polynomial.size(), polynomial);
    }

    @Override
    public void write(Encoder out) {
        PolynomialCodec.write(basis.get(0).ring(), out);
        PolynomialCodec.writeMonomials(basis, out);
        out.number(variable);
    }

    public static MinimalPolynomial read(Decoder in) {
        List<Polynomial<Rational>> basis = PolynomialCodec.readMonomials(PolynomialCodec.readRing(in), in);
        return new MinimalPolynomial(basis, new Quotient.Staircase(basis), in.number());
    }
}
