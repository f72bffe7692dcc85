package dev.noether.algebra.groebner.internal.f4;

import java.util.Arrays;

/** The monomials of a growing table in order. Only the new ones are sorted, and merged with the rest. */
final class Ranking {
    private final MonomialTable table;
    private int[] descending = {};

    Ranking(MonomialTable table) {
        this.table = table;
    }

    /** All numbers from the largest monomial down. The array is never changed. */
    int[] descending() {
        if (descending.length < table.size()) {
            int[] added = new int[table.size() - descending.length];
            for (int i = 0; i < added.length; i++) {
                added[i] = descending.length + i;
            }
            descending = merged(sorted(added));
        }
        return descending;
    }

    private int[] merged(int[] added) {
        int[] all = Arrays.copyOf(descending, descending.length + added.length);
        int from = 0;
        for (int i = 0; i < added.length; i++) {
            int to = firstBelow(added[i], from);
            System.arraycopy(descending, from, all, from + i, to - from);
            all[to + i] = added[i];
            from = to;
        }
        System.arraycopy(descending, from, all, from + added.length, descending.length - from);
        return all;
    }

    /** Gallops, as the place is mostly near. */
    private int firstBelow(int monomial, int from) {
        int low = from;
        int step = 1;
        while (isAbove(low + step - 1, monomial)) {
            low += step;
            step *= 2;
        }
        for (step /= 2; step > 0; step /= 2) {
            low += isAbove(low + step - 1, monomial) ? step : 0;
        }
        return low;
    }

    private boolean isAbove(int place, int monomial) {
        return place < descending.length && table.compare(descending[place], monomial) > 0;
    }

    /** A radix sort from the last byte up. It reuses the array. */
    private int[] sorted(int[] given) {
        int[] order = given;
        int[] spare = new int[order.length];
        long[] keys = new long[order.length];
        long[] spareKeys = new long[order.length];
        for (int word = table.words - 1; word >= 0; word--) {
            long varying = fillKeys(word, order, keys);
            for (int low = 0; low < Long.SIZE; low += Byte.SIZE) {
                if ((varying >>> low & 0xFF) != 0) {
                    distribute(starts(keys, low), low, keys, order, spareKeys, spare);
                    int[] sorted = spare;
                    spare = order;
                    order = sorted;
                    long[] sortedKeys = spareKeys;
                    spareKeys = keys;
                    keys = sortedKeys;
                }
            }
        }
        return order;
    }

    /** Returns the bits in which the keys differ. */
    private long fillKeys(int word, int[] order, long[] keys) {
        long varying = 0;
        for (int i = 0; i < order.length; i++) {
            keys[i] = ~table.packing.key(table.packed, order[i] * table.words, word);
            varying |= keys[i] ^ keys[0];
        }
        return varying;
    }

    private static int[] starts(long[] keys, int low) {
        int[] starts = new int[257];
        for (long key : keys) {
            starts[(int) (key >>> low & 0xFF) + 1]++;
        }
        for (int digit = 0; digit < 256; digit++) {
            starts[digit + 1] += starts[digit];
        }
        return starts;
    }

    private static void distribute(int[] starts, int low, long[] keys, int[] order, long[] toKeys, int[] toOrder) {
        for (int i = 0; i < keys.length; i++) {
            int place = starts[(int) (keys[i] >>> low & 0xFF)]++;
            toKeys[place] = keys[i];
            toOrder[place] = order[i];
        }
    }
}
