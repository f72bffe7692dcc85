package dev.noether.algebra.group.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One row of the table of transitive groups. A permutation is the images of its points. */
public record TableRow(List<String> columns) {
    /** A maximal transitive subgroup by its number, and the renaming of its points that puts it inside. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Subgroup(int number, int[] renaming) {}

    /** A conjugacy class. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Conjugates(int[] element, long size) {}

    public String label() {
        return columns.get(0);
    }

    public String name() {
        return columns.get(1);
    }

    public BigInteger order() {
        return new BigInteger(columns.get(2));
    }

    public boolean isSolvable() {
        return Boolean.parseBoolean(columns.get(3));
    }

    public List<int[]> generators() {
        return entries(4, parts -> permutation(parts[0]));
    }

    /** A bit at the {@linkplain CycleTypes#rank rank} of each cycle type that occurs. */
    public BigInteger cycleTypes() {
        return new BigInteger(columns.get(5), 16);
    }

    public List<Subgroup> subgroups() {
        return entries(6, parts -> new Subgroup(Integer.parseInt(parts[0]), permutation(parts[1])));
    }

    /** The conjugacy classes, if this is a maximal subgroup of Sn or An other than An; else none. */
    public List<Conjugates> classes() {
        return entries(7, parts -> new Conjugates(permutation(parts[0]), Long.parseLong(parts[1])));
    }

    private <T> List<T> entries(int column, Function<String[], T> read) {
        List<T> entries = new ArrayList<>();
        for (String entry : columns.get(column).split(",", -1)) {
            if (!entry.equals("-")) {
                entries.add(read.apply(entry.split(":", -1)));
            }
        }
        return entries;
    }

    private static int[] permutation(String digits) {
        int[] images = new int[digits.length()];
        for (int point = 0; point < images.length; point++) {
            images[point] = Character.digit(digits.charAt(point), 16);
        }
        return images;
    }
}
