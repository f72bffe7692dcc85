package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.PrimePower;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * GAP's {@code Z(q)}, the root of Conway's polynomial that generates the units of GF(q). For a prime that is the least
 * primitive root. Where no field is named, the least one that holds them all is taken.
 */
public final class PrimitiveElements {
    private static final String ELEMENT = "(?<![A-Za-z_])Z\\(\\s*+(\\d{1,9})\\s*+(?:\\^\\s*+(\\d{1,2})\\s*+)?\\)";

    private PrimitiveElements() {}

    /** Rewrites the input's polynomials and group, and says whether there was anything to rewrite. */
    public static boolean resolve(Map<String, Json> input, List<String> formulas) {
        List<String> fields = Stream.concat(formulas.stream(), Stream.of("group"))
                .filter(input::containsKey)
                .toList();
        List<String> texts = fields.stream()
                .flatMap(field -> Pastes.leaves(input.getOrDefault(field, new Json.Null())).stream())
                .filter(text -> text.contains("Z("))
                .toList();
        if (texts.isEmpty()
                || Pastes.leaves(input.getOrDefault("variables", new Json.Null())).stream()
                        .anyMatch(names -> names.contains("Z"))) {
            return false;
        }
        Pattern element = Pattern.compile(ELEMENT);
        Set<Optional<PrimePower>> sizes = new HashSet<>();
        texts.forEach(text -> element.matcher(text).results().forEach(found -> sizes.add(size(found))));
        // Z(1), Z(2), Z(3) are indexed variables.
        if (sizes.isEmpty()
                || sizes.contains(Optional.empty())
                || sizes.stream()
                                .map(size -> size.orElseThrow().prime())
                                .distinct()
                                .count()
                        > 1) {
            return false;
        }
        PrimePower field =
                field(input, sizes.stream().map(Optional::orElseThrow).toList());
        fields.forEach(name -> input.computeIfPresent(
                name,
                (key, value) -> Pastes.mapped(value, text -> element.matcher(text)
                        .replaceAll(found -> value(size(found).orElseThrow(), field)))));
        return true;
    }

    private static Optional<PrimePower> size(MatchResult element) {
        Budget.charge(10, 40);
        BigInteger size =
                new BigInteger(element.group(1)).pow(element.group(2) == null ? 1 : Integer.parseInt(element.group(2)));
        return size.bitLength() < Integer.SIZE ? PrimePower.of(size.intValue()) : Optional.empty();
    }

    private static PrimePower field(Map<String, Json> input, List<PrimePower> sizes) {
        int prime = sizes.get(0).prime();
        int least = sizes.stream().map(PrimePower::exponent).reduce(1, (a, b) ->
                (int) Math.min(Integer.SIZE, Primes.lcm(a, b)));
        Json given = input.computeIfAbsent("field", absent -> new Json.Str(name(prime, least)));
        Field<?> named =
                Refusal.at("/input/field", () -> Notation.field(Binder.bind(given, String.class, "/input/field")));
        if (named.characteristic().equals(BigInteger.valueOf(prime)) && least == 1) {
            return new PrimePower(prime, 1);
        }
        for (int degree = least;
                named.characteristic().equals(BigInteger.valueOf(prime))
                        && Math.pow(prime, degree) <= Integer.MAX_VALUE;
                degree += least) {
            if (named.name().contains("^" + degree)
                    && named.name().equals(Notation.field(name(prime, degree)).name())) {
                return new PrimePower(prime, degree);
            }
        }
        throw Refusal.invalid(
                "/input/field",
                "Z(q) and GL(n,q) need " + name(prime, least) + " here, or a larger GF(q), and not "
                        + Excerpt.of(named.name()) + ". Leave the field out.");
    }

    private static String name(int prime, int degree) {
        return "GF(" + prime + (degree == 1 ? "" : "^" + degree) + ")";
    }

    /** Conway's polynomials are chosen so that the generator of a subfield is this power. */
    private static String value(PrimePower subfield, PrimePower field) {
        return subfield.exponent() == 1
                ? "(" + leastPrimitiveRoot(subfield.prime()) + ")"
                : "(a^" + (field.size() - 1) / (subfield.size() - 1) + ")";
    }

    private static int leastPrimitiveRoot(int prime) {
        Budget.spend(Math.sqrt(prime) / 4);
        int[] divisors = Primes.divisors(prime - 1);
        return IntStream.range(1, prime)
                .filter(root -> IntStream.of(divisors)
                        .allMatch(divisor -> Residues.power(root, (prime - 1) / divisor, prime) != 1))
                .findFirst()
                .orElseThrow();
    }
}
