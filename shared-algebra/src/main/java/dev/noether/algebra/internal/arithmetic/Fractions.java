package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fractions that are reduced modulo many primes, at one inversion for all their denominators (Montgomery 1987). */
public final class Fractions {
    private final Digits numerators;
    private final Digits distinctDenominators;
    private final int[] denominatorOf;

    public Fractions(List<BigInteger> numerators, List<BigInteger> denominators) {
        this.numerators = new Digits(numerators);
        Map<BigInteger, Integer> numbers = new LinkedHashMap<>();
        denominatorOf = new int[denominators.size()];
        for (int i = 0; i < denominatorOf.length; i++) {
            Integer known = numbers.putIfAbsent(denominators.get(i), numbers.size());
            denominatorOf[i] = known == null ? numbers.size() - 1 : known;
        }
        distinctDenominators = new Digits(numbers.keySet());
    }

    /** The residues from 0 to p - 1, for a prime that divides no denominator. */
    public int[] modulo(Modulus modulus) {
        int[] inverses = inverses(distinctDenominators.modulo(modulus), modulus);
        int[] residues = numerators.modulo(modulus);
        for (int i = 0; i < residues.length; i++) {
            residues[i] = modulus.residue((long) residues[i] * inverses[denominatorOf[i]]);
        }
        return residues;
    }

    private static int[] inverses(int[] units, Modulus modulus) {
        int[] inverses = new int[units.length];
        long product = 1;
        for (int i = 0; i < units.length; i++) {
            inverses[i] = (int) product;
            product = modulus.residue(product * units[i]);
        }
        long inverse = Residues.inverse((int) product, modulus.prime());
        for (int i = units.length - 1; i >= 0; i--) {
            inverses[i] = modulus.residue(inverse * inverses[i]);
            inverse = modulus.residue(inverse * units[i]);
        }
        return inverses;
    }
}
