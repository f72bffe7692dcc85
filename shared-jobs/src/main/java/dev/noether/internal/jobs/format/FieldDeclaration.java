package dev.noether.internal.jobs.format;

import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field of coefficients, taken apart from the name that a result gives it.
 *
 * @param generators what is adjoined to the prime field: E(n), a root of the modulus, or the parameters
 * @param modulus the generator's minimal polynomial; empty for a prime field and for rational functions
 * @param conductor the n of QQ(E(n)), else 0
 */
record FieldDeclaration(Type type, BigInteger characteristic, List<String> generators, String modulus, int conductor) {
    private static final Pattern NAME = Pattern.compile("(?:QQ|GF\\((?<prime>\\d+)\\))"
            + "(?:\\(E\\((?<conductor>\\d+)\\)\\)|\\[(?<root>[^]]+)]/\\((?<modulus>.+)\\)|\\((?<parameters>.+)\\))?");

    enum Type {
        PRIME,
        CYCLOTOMIC,
        EXTENSION,
        FUNCTIONS
    }

    static FieldDeclaration of(String echoedName) {
        Matcher name = NAME.matcher(echoedName);
        if (!name.matches()) {
            throw new IllegalArgumentException("no result has the field " + echoedName);
        }
        BigInteger p = name.group("prime") == null ? BigInteger.ZERO : new BigInteger(name.group("prime"));
        if (name.group("conductor") != null) {
            return cyclotomic(Integer.parseInt(name.group("conductor")));
        } else if (name.group("root") != null) {
            return new FieldDeclaration(Type.EXTENSION, p, List.of(name.group("root")), name.group("modulus"), 0);
        } else if (name.group("parameters") != null) {
            return new FieldDeclaration(
                    Type.FUNCTIONS, p, List.of(name.group("parameters").split(", ?", -1)), "", 0);
        }
        return new FieldDeclaration(Type.PRIME, p, List.of(), "", 0);
    }

    private static FieldDeclaration cyclotomic(int n) {
        String root = "E(" + n + ")";
        String inT = PowerSeries.of(List.of(IntegerPolynomials.cyclotomic(n)), List.of())
                .numerator()
                .toString();
        return new FieldDeclaration(Type.CYCLOTOMIC, BigInteger.ZERO, List.of(root), inT.replace("t", root), n);
    }

    FieldDeclaration renamed(UnaryOperator<String> newName) {
        List<String> names = generators.stream().map(newName).toList();
        String polynomial = modulus.isEmpty() ? "" : modulus.replace(generators.get(0), names.get(0));
        return new FieldDeclaration(type, characteristic, names, polynomial, conductor);
    }

    /** The generators that the user named. */
    List<String> usersNames() {
        return type == Type.CYCLOTOMIC ? List.of() : generators;
    }

    /** What to say of a result over a field with parameters. */
    Optional<String> genericity() {
        return type == Type.FUNCTIONS
                ? Optional.of("This holds for generic values of " + generatorList() + ".")
                : Optional.empty();
    }

    boolean isFiniteExtension() {
        return type == Type.EXTENSION && characteristic.signum() > 0;
    }

    String generatorList() {
        return String.join(", ", generators);
    }

    /** The system's word for the rationals, or its form for GF(p) with {@code %s} for the prime. */
    String primeField(String rationals, String finite) {
        return characteristic.signum() == 0 ? rationals : finite.replace("%s", characteristic.toString());
    }
}
