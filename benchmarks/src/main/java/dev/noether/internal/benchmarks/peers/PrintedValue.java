package dev.noether.internal.benchmarks.peers;

import dev.noether.algebra.internal.arithmetic.Residues;
import java.util.List;
import java.util.Random;

/** Evaluates expanded text in x1, x2, ... as it is read, for the bases run to hundreds of megabytes. */
final class PrintedValue {
    private final String text;
    private final int[] point;
    private final int p;
    private int position;

    private PrintedValue(String text, int[] point, int p) {
        this.text = text.strip().replace(" ", "");
        this.point = point;
        this.p = p;
    }

    /** The sorted values of the monic polynomials at one random point, modulo the characteristic or some prime. */
    static List<Integer> fingerprint(List<String> basis, int variableCount, int characteristic) {
        int p = characteristic == 0 ? Integer.MAX_VALUE : characteristic;
        int[] point = new Random(1).ints(variableCount + 1, 1, p).toArray();
        return basis.stream()
                .map(f -> new PrintedValue(f, point, p).monic())
                .sorted()
                .toList();
    }

    private int monic() {
        int sum = 0;
        int leading = 0;
        while (position < text.length()) {
            int coefficient = takes('-') ? p - 1 : 1;
            takes('+');
            int monomial = 1;
            do {
                if (takes('x')) {
                    int value = point[number()];
                    monomial = Residues.multiply(monomial, takes('^') ? Residues.power(value, number(), p) : value, p);
                } else {
                    coefficient = Residues.multiply(coefficient, number(), p);
                    coefficient =
                            takes('/') ? Residues.multiply(coefficient, Residues.inverse(number(), p), p) : coefficient;
                }
            } while (takes('*'));
            leading = leading == 0 ? coefficient : leading;
            sum = Residues.add(sum, Residues.multiply(coefficient, monomial, p), p);
        }
        return Residues.multiply(sum, Residues.inverse(leading, p), p);
    }

    private boolean takes(char c) {
        boolean found = position < text.length() && text.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }

    private int number() {
        int start = position;
        long value = 0;
        for (; position < text.length() && Character.isDigit(text.charAt(position)); position++) {
            value = (10 * value + text.charAt(position) - '0') % p;
        }
        if (position == start) {
            throw new IllegalArgumentException("no number at " + start + " of a printed polynomial");
        }
        return (int) value;
    }
}
