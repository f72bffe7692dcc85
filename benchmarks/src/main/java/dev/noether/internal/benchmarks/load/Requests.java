package dev.noether.internal.benchmarks.load;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The requests of the load benchmark. A fresh one has never been made before. */
final class Requests {
    static final String SMALL = small(1);
    static final List<String> CYCLIC_8 = PolynomialSystem.cyclic(8).polynomials();

    /** One equation too many: about a second of F4 ends in the basis 1, so the time is the worker's. */
    private static final List<String> INCONSISTENT_QUADRICS = Stream.concat(
                    PolynomialSystem.dense(12, 2).polynomials().stream(), Stream.of("x1*x2 - 1"))
            .toList();

    /** Many primes of half a second each, and a short result: 13 quadrics with one common zero, of 950 bits. */
    static final List<String> PLANTED_QUADRICS = INCONSISTENT_QUADRICS.stream()
            .map(f -> f + " - (" + f.replaceAll("x(\\d+)", "(3^600+$1)") + ")")
            .toList();

    private static final AtomicLong SERIAL = new AtomicLong(1);

    private Requests() {}

    static String freshSmall() {
        return small(SERIAL.incrementAndGet());
    }

    /** The question of {@link #SMALL} in a body that no gateway has read. */
    static String rewordedSmall() {
        return SMALL.replace("{\"kind\"", "{\"limits\": {\"seconds\": " + SERIAL.incrementAndGet() + "}, \"kind\"");
    }

    /** Primes near 2^30 lie less than 1,000 apart, so each number has its own. */
    static String freshQuadrics() {
        BigInteger prime = BigInteger.valueOf((1 << 30) + 1000 * (SERIAL.incrementAndGet() % 1_000_000))
                .nextProbablePrime();
        return basis("GF(" + prime + ")", INCONSISTENT_QUADRICS);
    }

    /** The same basis over QQ each time, from a problem that no worker has learned: one generator is scaled. */
    static String freshBasis(List<String> generators) {
        List<String> scaled = new ArrayList<>(generators);
        scaled.set(0, SERIAL.incrementAndGet() + "*(" + generators.get(0) + ")");
        return basis("QQ", scaled);
    }

    private static String small(long number) {
        return basis("QQ", List.of("x^2 - y", "x*y - " + number));
    }

    private static String basis(String field, List<String> polynomials) {
        return "{\"kind\": \"groebner.basis\", \"input\": {\"field\": \"" + field + "\", \"polynomials\": [\""
                + String.join("\", \"", polynomials) + "\"]}}";
    }
}
