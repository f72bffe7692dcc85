package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.ExtensionField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.FunctionField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of fields with a generator or with parameters: {@code QQ[a]/(a^3-2)}, {@code GF(9,z)}, {@code QQ(s,t)}. */
final class AdjoinedFields {
    /** A finite extension has at most two to this power of elements. */
    static final int MAX_SIZE_BITS = 1_024;

    private static final int MAX_FINITE_DEGREE = 128;
    private static final int MAX_NUMBER_FIELD_DEGREE = 64;

    /** Over QQ, the degree times the bits of the modulus's largest coefficient. */
    private static final int MAX_MODULUS_BITS = 4_096;

    private static final int MAX_PARAMETERS = 32;

    private static final Pattern EXTENSION = Pattern.compile("([^\\[]+)\\[([^]]+)]/(?:<(.+)>|(.+))");
    private static final Pattern NAMED_GENERATOR = Pattern.compile("([^,]+),['\"]?([^'\",]+?)['\"]?\\)");
    private static final Pattern PARAMETERS = Pattern.compile("(?i:frac\\(([^\\[]+)\\[([^]]+)]\\))|(.+)\\(([^()]+)\\)");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    /** As a parameter such a name would be taken for an unknown, where a number is meant. */
    private static final Pattern NUMBER = Pattern.compile("(?i)i|(sqrt|cbrt|zeta_?\\d).*");

    private AdjoinedFields() {}

    /** Reads a text without spaces, given the way to read the fields that can be adjoined to. */
    static Optional<Field<?>> parse(String text, Function<String, Optional<Field<?>>> plain) {
        Matcher extension = EXTENSION.matcher(text);
        if (extension.matches()) {
            return plain.apply(extension.group(1))
                    .map(base -> extension(base, name(extension.group(2)), either(extension, 3, 4)));
        }
        Matcher parameters = PARAMETERS.matcher(text);
        Optional<Field<?>> base = parameters.matches() ? plain.apply(either(parameters, 1, 3)) : Optional.empty();
        if (base.isPresent()) {
            return Optional.of(new FunctionField(base.get(), parameters(either(parameters, 2, 4))));
        }
        Matcher named = NAMED_GENERATOR.matcher(text);
        return named.matches()
                ? plain.apply(named.group(1) + ")")
                        .filter(Field::isFinite)
                        .map(field -> renamed(field, name(named.group(2))))
                : Optional.empty();
    }

    private static String either(Matcher match, int first, int second) {
        return Objects.requireNonNullElse(match.group(first), match.group(second));
    }

    private static Field<?> renamed(Field<?> finite, String generator) {
        return Field.finite(
                finite.characteristic(), finite.powerBasis().orElseThrow().degree(), generator);
    }

    private static List<String> parameters(String list) {
        String[] words = list.split(",", -1);
        if (words.length > MAX_PARAMETERS) {
            throw AlgebraException.tooLarge("A field may have at most " + MAX_PARAMETERS + " parameters.");
        }
        for (String word : words) {
            if (NUMBER.matcher(word).matches()) {
                throw AlgebraException.invalid(
                        Excerpt.of(word)
                                + " looks like a number, and cannot name a parameter. Adjoin a root by its polynomial, as in QQ[a]/(a^2-2), or choose another name.");
            }
        }
        return Arrays.stream(words).map(AdjoinedFields::name).toList();
    }

    /** Greek letters and subscripts are spelt as they are within polynomials. */
    private static String name(String typed) {
        String word = typed.replaceAll("^\\\\|_\\{(\\d+)}$", "$1");
        String name = !word.isEmpty() && Characters.isGreekLetter(word.charAt(0))
                ? Characters.greekName(word.charAt(0)) + word.substring(1)
                : word;
        if (name.length() > InputLimits.NAME_LENGTH) {
            throw AlgebraException.tooLarge("A name has over " + InputLimits.NAME_LENGTH + " characters.");
        }
        if (!NAME.matcher(name).matches()) {
            throw AlgebraException.invalid(
                    "'" + Excerpt.of(typed)
                            + "' cannot name a generator or a parameter. An extension has one generator, as in QQ[a]/(a^3-2); parameters are listed as in QQ(s,t).");
        }
        return name;
    }

    private static <B> Field<?> extension(Field<B> base, String generator, String text) {
        if (base.powerBasis().orElseThrow().degree() > 1) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "A root can be adjoined to QQ and GF(p), not to " + base.name()
                            + ". Give one generator for the whole field.");
        }
        Polynomial<B> modulus = modulus(PolynomialRing.of(base, generator), text);
        requireSmall(modulus.monic());
        Budget.spend(factoringWork(modulus));
        return ExtensionField.of(
                base,
                generator,
                IntStream.rangeClosed(0, (int) modulus.degree())
                        .mapToObj(k -> modulus.coefficientOf(Monomial.of(k)))
                        .toList());
    }

    private static <B> double factoringWork(Polynomial<B> modulus) {
        Field<B> base = modulus.ring().field();
        int bits = base.size().map(BigInteger::bitLength).orElse(Long.SIZE);
        return Math.pow((double) modulus.degree(), 2) * (bits + modulus.degree()) / 4;
    }

    /** A column within the modulus would mislead, so a fault is named without one. */
    private static <B> Polynomial<B> modulus(PolynomialRing<B> ring, String text) {
        try {
            return new Evaluator<>(ring).evaluate(ExpressionParser.parse(text, Vocabulary.of(ring)));
        } catch (PlacedFault fault) {
            throw new AlgebraException(
                    fault.fault(),
                    "The modulus must be a polynomial in " + ring.variables().get(0) + ". " + fault.getMessage());
        }
    }

    private static <B> void requireSmall(Polynomial<B> monic) {
        Field<B> base = monic.ring().field();
        int mostDegree = base.isFinite() ? MAX_FINITE_DEGREE : MAX_NUMBER_FIELD_DEGREE;
        if (monic.degree() > mostDegree) {
            throw AlgebraException.tooLarge("The modulus has degree " + monic.degree() + "; over " + base.name()
                    + " the limit is " + mostDegree + ".");
        }
        int degree = (int) Math.max(0, monic.degree());
        if (base.size().filter(p -> p.pow(degree).bitLength() > MAX_SIZE_BITS).isPresent()) {
            throw AlgebraException.tooLarge(
                    "An extension of GF(p) may have fewer than 2^" + MAX_SIZE_BITS + " elements.");
        }
        Optional<Function<B, Rational>> fractions = Numbers.asFractions(base);
        if (fractions.isPresent()
                && Coordinates.of(monic.coefficients().stream()
                                .map(fractions.get())
                                .toList())
                        .numerators()
                        .stream()
                        .anyMatch(c -> (long) c.bitLength() * degree > MAX_MODULUS_BITS)) {
            throw AlgebraException.tooLarge(
                    "The degree of the modulus times the bits of its largest coefficient passes " + MAX_MODULUS_BITS
                            + ".");
        }
    }
}
