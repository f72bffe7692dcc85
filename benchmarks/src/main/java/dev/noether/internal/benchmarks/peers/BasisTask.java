package dev.noether.internal.benchmarks.peers;

import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A grevlex basis, against msolve. */
record BasisTask(PolynomialSystem system, int characteristic) implements Task {
    static final int PRIME = 1_073_741_827;

    @Override
    public String name() {
        if (characteristic == 0) {
            return system.name() + " over QQ";
        }
        return system.name() + (characteristic == PRIME ? "" : " mod " + characteristic);
    }

    @Override
    public String requests() {
        return request(system, characteristic == 0 ? "QQ" : "GF(" + characteristic + ")");
    }

    static String request(PolynomialSystem system, String field) {
        return Task.request("groebner.basis", system, field);
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        Path file = Task.msolveFile(directory, system, characteristic);
        List<String> command = new ArrayList<>(List.of("msolve", "-g", "2", "-t", "2", "-f", file.toString()));
        command.addAll(characteristic == 0 ? List.of() : List.of("-l", "44"));
        return command;
    }

    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        String list = peerAnswer.substring(peerAnswer.lastIndexOf('[') + 1, peerAnswer.lastIndexOf(']'));
        return fingerprint(Task.texts(results.get(0), "basis")).equals(fingerprint(Arrays.asList(list.split(","))));
    }

    /** The sorted values of the monic polynomials at one random point, modulo a prime. */
    private List<Integer> fingerprint(List<String> basis) {
        int p = characteristic == 0 ? Integer.MAX_VALUE : characteristic;
        int[] point = new Random(1).ints(system.variables().size() + 1, 1, p).toArray();
        return basis.stream()
                .map(f -> new PrintedValue(f, point, p).monic())
                .sorted()
                .toList();
    }

    /** Evaluates expanded text in x1, x2, ... as it is read, for the bases run to hundreds of megabytes. */
    private static final class PrintedValue {
        private final String text;
        private final int[] point;
        private final int p;
        private int position;

        PrintedValue(String text, int[] point, int p) {
            this.text = text.strip().replace(" ", "");
            this.point = point;
            this.p = p;
        }

        int monic() {
            int sum = 0;
            int leading = 0;
            while (position < text.length()) {
                int coefficient = takes('-') ? p - 1 : 1;
                takes('+');
                int monomial = 1;
                do {
                    if (takes('x')) {
                        int value = point[number()];
                        monomial =
                                Residues.multiply(monomial, takes('^') ? Residues.power(value, number(), p) : value, p);
                    } else {
                        coefficient = Residues.multiply(coefficient, number(), p);
                        coefficient = takes('/')
                                ? Residues.multiply(coefficient, Residues.inverse(number(), p), p)
                                : coefficient;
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
}
