package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that Sage, Singular, Macaulay2, Magma, GAP and LaTeX give our fields. */
public final class FieldNames {
    private static final int MAX_PRIME_BITS = 4_096;
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_DIGITS = 1_300;
    private static final int MOST_CONWAY_WORK = 200_000;
    private static final int WORK_PER_CHARACTER = 20;
    private static final double MOST_PRIMALITY_WORK = Budget.WORK / 2.0;
    private static final Set<String> RATIONALS =
            Set.of("QQ", "Q", "ℚ", "0", "RATIONAL", "RATIONALS", "RATIONALS()", "RATIONALFIELD()");
    private static final Set<String> GAUSSIAN = Set.of("QQ(I)", "Q(I)", "ℚ(I)", "QQ[I]", "Q[I]", "GAUSSIANRATIONALS");
    private static final Pattern PRIME = Pattern.compile(
            "(?:GF|FF?|𝔽|FINITEFIELD|GALOISFIELD|ZMOD|(?:ZZ?|ℤ)/)?_?\\(?(\\d+)(?:\\^(\\d{1,4})([-+]\\d+)?)?\\)?(?:ZZ?|ℤ)?");
    /** ZZ/9 is not GF(9). */
    private static final Pattern QUOTIENT_OF_INTEGERS = Pattern.compile(".*[Zℤ].*");

    private static final Pattern CYCLOTOMIC =
            Pattern.compile("(?:(?:QQ?|ℚ)[(\\[](?:E|ZETA|Ζ)_?|CF|CYCLOTOMICFIELD)\\(?(\\d{1,9})\\)?[)\\]]?");

    private FieldNames() {}

    public static Field<?> parse(String text) {
        if (text.equals("QQ")) {
            return RationalField.QQ;
        }
        if (text.length() > MAX_LENGTH) {
            throw AlgebraException.tooLarge("The name of a field may have at most " + MAX_LENGTH + " characters.");
        }
        return Budget.field(text, FieldNames::read);
    }

    private static Field<?> read(String text) {
        Budget.spend(WORK_PER_CHARACTER * (double) text.length());
        String compact = text.replaceAll("\\\\mathbb|[\\s\\h$]", "");
        return plain(compact)
                .or(() -> AdjoinedFields.parse(compact, FieldNames::plain))
                .orElseThrow(
                        () -> AlgebraException.invalid(
                                "'" + Excerpt.of(text)
                                        + "' is not a field here. Use QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or parameters as in QQ(s,t)."));
    }

    /** A field whose name holds no name that the user chose. */
    private static Optional<Field<?>> plain(String text) {
        String name = text.toUpperCase(Locale.ROOT)
                .replaceAll("\\\\MATHBB|[\\s\\h{}\\\\$]", "")
                .replace("**", "^");
        if (RATIONALS.contains(name) || GAUSSIAN.contains(name)) {
            return Optional.of(Field.cyclotomic(RATIONALS.contains(name) ? 1 : 4));
        }
        Matcher prime = PRIME.matcher(name);
        if (prime.matches()) {
            return Optional.of(
                    QUOTIENT_OF_INTEGERS.matcher(name).matches()
                            ? Field.modulo(modulus(prime))
                            : ofSize(modulus(prime)));
        }
        Matcher cyclotomic = CYCLOTOMIC.matcher(name);
        return cyclotomic.matches()
                ? Optional.of(Field.cyclotomic(Integer.parseInt(cyclotomic.group(1))))
                : Optional.empty();
    }

    /** GF(q), with the generator a where q is a higher power of a prime. */
    private static Field<?> ofSize(BigInteger size) {
        BigInteger base = size;
        int exponent = 1;
        for (int k = 2;
                k < base.bitLength() && base.signum() > 0 && base.bitLength() <= AdjoinedFields.MAX_SIZE_BITS; ) {
            Optional<BigInteger> root = exactRoot(base, k);
            base = root.orElse(base);
            exponent *= root.isPresent() ? k : 1;
            k = root.isPresent() ? k : Primes.above(k);
        }
        Budget.spend(exponent == 1 ? 0 : Math.min(size.doubleValue(), MOST_CONWAY_WORK));
        return Field.finite(base, exponent, "a");
    }

    /** By Newton's iteration from above. */
    private static Optional<BigInteger> exactRoot(BigInteger n, int k) {
        BigInteger root;
        BigInteger next = BigInteger.ONE.shiftLeft((n.bitLength() + k - 1) / k);
        do {
            root = next;
            next = root.multiply(BigInteger.valueOf(k - 1L))
                    .add(n.divide(root.pow(k - 1)))
                    .divide(BigInteger.valueOf(k));
        } while (next.compareTo(root) < 0);
        return root.pow(k).equals(n) ? Optional.of(root) : Optional.empty();
    }

    /** A number, or a power with an offset such as 2^31-1. */
    private static BigInteger modulus(Matcher prime) {
        if (prime.group().length() > MAX_DIGITS) {
            throw primeTooLarge();
        }
        BigInteger modulus = new BigInteger(prime.group(1));
        if (prime.group(2) != null) {
            int exponent = Integer.parseInt(prime.group(2));
            if ((modulus.bitLength() - 1) * exponent > MAX_PRIME_BITS) {
                throw primeTooLarge();
            }
            modulus = modulus.pow(exponent).add(new BigInteger(Objects.requireNonNullElse(prime.group(3), "0")));
        }
        if (modulus.bitLength() > MAX_PRIME_BITS) {
            throw primeTooLarge();
        }
        Budget.spend(primalityWork(modulus.bitLength()));
        return modulus;
    }

    /** The JDK runs fewer rounds of its test for longer numbers. */
    private static double primalityWork(int bits) {
        return bits < Integer.SIZE ? bits : Math.min(MOST_PRIMALITY_WORK, (double) bits * bits / 4);
    }

    private static AlgebraException primeTooLarge() {
        return AlgebraException.tooLarge("The prime of GF(p) may have at most " + MAX_PRIME_BITS + " bits.");
    }
}
