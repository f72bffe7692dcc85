package dev.noether.algebra.internal.modular;

import dev.noether.algebra.internal.arithmetic.Digits;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Generator;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The primes at which some inputs have images in all residue fields. Those that split completely are preferred, as their
 * residue fields fit machine words; where they prove rare, any other will do.
 */
final class GoodPrimes implements IntSupplier {
    /** Divided by the square of the degree, which a test costs, this is how many primes are tried for one that splits. */
    private static final int SPLITTING_WORK = 100_000;

    private final IntSupplier source;
    private final Generator generator;
    private final Digits denominators;
    private int trials;
    private boolean anySplit;

    GoodPrimes(IntSupplier source, Inputs inputs) {
        this.source = source;
        generator = inputs.generator();
        denominators = new Digits(inputs.denominators());
        trials = SPLITTING_WORK / generator.degree() / generator.degree();
    }

    @Override
    public int getAsInt() {
        for (int trial = 0; trial < trials; trial++) {
            int prime = source.getAsInt();
            if (generator.splitsAt(prime) && dividesNoDenominator(prime)) {
                anySplit = true;
                return prime;
            }
        }
        trials = anySplit ? trials : 0;
        return IntStream.generate(source)
                .filter(p -> generator.isUnramifiedAt(p) && dividesNoDenominator(p))
                .findFirst()
                .orElseThrow();
    }

    private boolean dividesNoDenominator(int prime) {
        return !denominators.hasMultipleOf(new Modulus(prime));
    }
}
