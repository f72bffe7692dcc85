package dev.noether.algebra.internal.orbit;

import java.util.Arrays;

/** Integer tuples of one length, numbered in the order of their arrival: an orbit without an object per point. */
public final class TupleSet implements Numbering<int[]> {
    private final int length;
    private int[] entries;

    /** Open addressing; each slot holds a tuple's number plus one, or 0. */
    private int[] slots = new int[16];

    private int size;

    public TupleSet(int length) {
        this.length = length;
        this.entries = new int[8 * length];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int[] get(int number) {
        return Arrays.copyOfRange(entries, number * length, (number + 1) * length);
    }

    /** The tuple's number, or -1. */
    public int find(int[] tuple) {
        return slots[slotOf(tuple, 0)] - 1;
    }

    @Override
    public int add(int[] tuple) {
        int slot = slotOf(tuple, 0);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(tuple, 0, entries, size * length, length);
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            entries = Arrays.copyOf(entries, Math.multiplyExact(slots.length, length));
            slots = new int[2 * slots.length];
            for (int number = 0; number < size; number++) {
                slots[slotOf(entries, number * length)] = number + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(int[] source, int from) {
        long hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + source[from + i]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0
                && !Arrays.equals(
                        entries, (slots[slot] - 1) * length, slots[slot] * length, source, from, from + length)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
