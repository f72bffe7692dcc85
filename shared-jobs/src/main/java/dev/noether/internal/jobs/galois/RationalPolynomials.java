package dev.noether.internal.jobs.galois;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.galois.GaloisGroup;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads the polynomials of the {@code galois.*} kinds. Only a Galois group may be over another field than QQ. */
public final class RationalPolynomials {
    private RationalPolynomials() {}

    /** One field of a normalised input. */
    public static Polynomial<Rational> reread(RingInput ring, String path, String text) {
        Polynomial<?> f = Polynomials.reread(ring, Source.of(path, text)).one(path);
        return f.map(f.ring().withField(RationalField.QQ), Rational.class::cast, UnaryOperator.identity());
    }

    static Polynomials<?> read(RingInput ring, String path, String text) {
        Polynomials<?> read = Polynomials.read(ring, Source.of(path, text));
        if (!read.ring().field().equals(RationalField.QQ)) {
            throw Refusal.invalid(
                    ring.field().isPresent() ? "/input/field" : "/input/" + path,
                    "The " + path + " must be over QQ, not "
                            + read.ring().field().name() + ".");
        }
        return read;
    }

    /** The field {@code polynomial}, in which exactly one variable must occur. */
    static Polynomials<?> readUnivariate(RingInput ring, String text) {
        return requireUnivariate(read(ring, "polynomial", text));
    }

    /** The same over a number field: the one declared, or else the one that the coefficients generate. */
    static Polynomial<?> readOverNumberField(RingInput ring, String text) {
        Polynomials<?> read = Polynomials.read(ring, Source.of("polynomial", text));
        if (Numbers.of(read.ring().field()).isEmpty()) {
            throw Refusal.invalid(
                    "/input/field",
                    "The polynomial must be over QQ or a number field, not "
                            + read.ring().field().name() + ".");
        }
        Polynomial<?> f = requireUnivariate(read).one("polynomial");
        return ring.field().isPresent() ? f : CoefficientField.narrow(f);
    }

    private static Polynomials<?> requireUnivariate(Polynomials<?> read) {
        Polynomial<?> f = read.one("polynomial");
        List<String> occurring = IntStream.range(0, f.ring().variableCount())
                .filter(variable -> f.monomials().stream().anyMatch(monomial -> monomial.exponent(variable) > 0))
                .mapToObj(f.ring().variables()::get)
                .toList();
        if (occurring.size() != 1) {
            throw Refusal.invalid(
                    "/input/polynomial",
                    occurring.isEmpty()
                            ? "A constant has no roots to permute. Give a polynomial such as x^3 - 2."
                            : "Give a polynomial in one variable; this one has " + String.join(", ", occurring) + ".");
        }
        if (f.degree() > GaloisGroup.maxDegree()) {
            String detail =
                    "The polynomial has degree " + f.degree() + "; the limit is " + GaloisGroup.maxDegree() + ".";
            throw new Refusal(ErrorCode.TOO_LARGE, detail, "/input/polynomial");
        }
        return read;
    }
}
