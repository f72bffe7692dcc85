package dev.noether.algebra.polynomial.internal;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Collections;
import java.util.List;

/** Writes and reads what a modular method knows of its polynomials: all but the field and the coefficients. */
public final class PolynomialCodec {
    private static final int WEIGHTED = -1;
    private static final int BLOCKS = -2;
    private static final List<MonomialOrder> STANDARD =
            List.of(MonomialOrder.GREVLEX, MonomialOrder.LEX, MonomialOrder.GRLEX);

    private PolynomialCodec() {}

    public static void write(PolynomialRing<?> ring, Encoder out) {
        out.number(ring.variableCount());
        write(ring.order(), out);
    }

    public static PolynomialRing<Rational> readRing(Decoder in) {
        return PolynomialRing.numbered(RationalField.QQ, "x", in.number()).withOrder(readOrder(in));
    }

    public static void write(MonomialOrder order, Encoder out) {
        if (order instanceof MonomialOrder.Weighted weighted) {
            write(weighted.ties(), out.number(WEIGHTED).numbers(weighted.weights()));
        } else if (order instanceof MonomialOrder.Blocks blocks) {
            out.number(BLOCKS).list(blocks.blocks(), block -> out.numbers(block));
        } else {
            out.number(STANDARD.indexOf(order));
        }
    }

    public static MonomialOrder readOrder(Decoder in) {
        int kind = in.number();
        return switch (kind) {
            case WEIGHTED -> MonomialOrder.weights(in.numbers(), readOrder(in));
            case BLOCKS -> MonomialOrder.blocks(in.list(() -> in.list(in::number)));
            default -> STANDARD.get(kind);
        };
    }

    public static void write(List<Monomial> monomials, Encoder out) {
        out.list(monomials, monomial -> out.numbers(monomial.exponents()));
    }

    public static List<Monomial> readMonomialList(Decoder in) {
        return in.list(() -> Monomial.of(in.numbers()));
    }

    public static void writeMonomials(List<? extends Polynomial<?>> polynomials, Encoder out) {
        out.list(polynomials, f -> write(f.monomials(), out));
    }

    /** Polynomials with the monomials that were written, and 1 for every coefficient. */
    public static List<Polynomial<Rational>> readMonomials(PolynomialRing<Rational> ring, Decoder in) {
        return in.list(() -> readMonomialList(in)).stream()
                .map(monomials ->
                        ring.fromDescendingTerms(monomials, Collections.nCopies(monomials.size(), Rational.ONE)))
                .toList();
    }

    public static void write(PowerSeries series, Encoder out) {
        write(series.numerator().monomials(), out);
        out.list(series.numerator().coefficients(), c -> out.integer(c.numerator()))
                .numbers(series.denominatorDegrees());
    }

    public static PowerSeries readSeries(Decoder in) {
        return PowerSeries.of(
                PowerSeries.RING.fromDescendingTerms(readMonomialList(in), in.list(() -> Rational.of(in.integer()))),
                in.list(in::number));
    }
}
