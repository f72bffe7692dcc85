package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.polynomial.Monomial;
import java.util.Arrays;

/** Numbers packed monomials in the order in which they are first seen. Open addressing; no object for a monomial. */
final class MonomialTable {
    private static final long MIXER = 0x9E3779B97F4A7C15L;
    private static final int FIRST_BITS = 3;
    private static final int MOST_WORDS = 1 << 29;

    /** With its pivot and its lanes a monomial takes some 512 bytes, so more than this could only exhaust the heap. */
    private static final long MOST_MONOMIALS =
            Math.min(1 << 25, Runtime.getRuntime().maxMemory() / 512);

    final Packing packing;
    final int words;

    /** The monomials one after another, and room for one more, in which a candidate is put together. */
    long[] packed;

    private int[] numbers = new int[1 << FIRST_BITS];
    private int shift = Long.SIZE - FIRST_BITS;
    private int size;

    MonomialTable(Packing packing) {
        this.packing = packing;
        words = packing.words;
        packed = new long[(numbers.length / 2 + 1) * words];
    }

    int size() {
        return size;
    }

    int add(Monomial monomial) {
        return add(packing.pack(monomial), 0);
    }

    int add(long[] source, int at) {
        System.arraycopy(source, at, packed, size * words, words);
        return numberOfCandidate();
    }

    int addQuotient(long[] a, int atA, long[] b, int atB) {
        proposeQuotient(a, atA, b, atB);
        return numberOfCandidate();
    }

    /** The number of a / b, or -1. */
    int findQuotient(long[] a, int atA, long[] b, int atB) {
        proposeQuotient(a, atA, b, atB);
        return numbers[bucketOfCandidate()] - 1;
    }

    private void proposeQuotient(long[] a, int atA, long[] b, int atB) {
        for (int word = 0; word < words; word++) {
            packed[size * words + word] = a[atA + word] - b[atB + word];
        }
    }

    private int addProduct(long[] a, int atA, long[] b, int atB) {
        for (int word = 0; word < words; word++) {
            packed[size * words + word] = a[atA + word] + b[atB + word];
        }
        return numberOfCandidate();
    }

    private int numberOfCandidate() {
        int bucket = bucketOfCandidate();
        return numbers[bucket] == 0 ? keepCandidate(bucket) : numbers[bucket] - 1;
    }

    private int bucketOfCandidate() {
        int at = size * words;
        int bucket = bucket(at);
        while (numbers[bucket] != 0 && !same((numbers[bucket] - 1) * words, at)) {
            bucket = (bucket + 1) & (numbers.length - 1);
        }
        return bucket;
    }

    private boolean same(int a, int b) {
        long difference = (packed[a] ^ packed[b]) | (packed[a + 1] ^ packed[b + 1]);
        for (int word = 2; word < words && difference == 0; word++) {
            difference = packed[a + word] ^ packed[b + word];
        }
        return difference == 0;
    }

    private int bucket(int at) {
        long hash = mix(mix(packed[at]) + packed[at + 1]);
        for (int word = 2; word < words; word++) {
            hash = mix(hash + packed[at + word]);
        }
        return (int) (hash >>> shift);
    }

    private static long mix(long word) {
        return (word ^ word >>> 29) * MIXER;
    }

    private int keepCandidate(int bucket) {
        for (int word = 0; word < words; word++) {
            if ((packed[size * words + word] & packing.guards) != 0) {
                throw new Packing.Overflow();
            }
        }
        numbers[bucket] = ++size;
        if (2 * size == numbers.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        if (size >= MOST_MONOMIALS || 2L * size * words > MOST_WORDS) {
            throw AlgebraException.tooLarge("One step of the computation needs more than " + size
                    + " monomials. Try grevlex, smaller exponents or fewer variables.");
        }
        packed = Arrays.copyOf(packed, (2 * size + 1) * words);
        numbers = new int[4 * size];
        shift--;
        for (int number = 0; number < size; number++) {
            int bucket = bucket(number * words);
            while (numbers[bucket] != 0) {
                bucket = (bucket + 1) & (numbers.length - 1);
            }
            numbers[bucket] = number + 1;
        }
    }

    Monomial monomial(int number) {
        return packing.unpack(packed, number * words);
    }

    int compare(int a, int b) {
        return packing.compare(packed, a * words, packed, b * words);
    }

    /**
     * One thread's way into a table that several fill at once, through such views alone. A view trusts only what the
     * table held when it last had the lock, which never changes; for anything else it takes the lock again.
     */
    final class View {
        /** Holds the first {@link #knownSize} monomials. */
        long[] knownPacked = {};

        int knownSize;

        private int[] knownNumbers = {};
        private int knownShift;

        /** Learns of all that has been added so far. */
        void refresh() {
            synchronized (MonomialTable.this) {
                knownPacked = packed;
                knownSize = size;
                knownNumbers = numbers;
                knownShift = shift;
            }
        }

        int numberOfProduct(long[] a, int atA, long[] b, int atB) {
            long first = a[atA] + b[atB];
            long second = a[atA + 1] + b[atB + 1];
            long hash = mix(mix(first) + second);
            for (int word = 2; word < words; word++) {
                hash = mix(hash + a[atA + word] + b[atB + word]);
            }
            for (int bucket = (int) (hash >>> knownShift); ; bucket = (bucket + 1) & (knownNumbers.length - 1)) {
                int number = knownNumbers[bucket] - 1;
                if (number < 0 || number >= knownSize) {
                    return addLocked(a, atA, b, atB);
                }
                int at = number * words;
                long difference = (knownPacked[at] ^ first) | (knownPacked[at + 1] ^ second);
                for (int word = 2; word < words && difference == 0; word++) {
                    difference = knownPacked[at + word] ^ (a[atA + word] + b[atB + word]);
                }
                if (difference == 0) {
                    return number;
                }
            }
        }

        private int addLocked(long[] a, int atA, long[] b, int atB) {
            synchronized (MonomialTable.this) {
                int number = addProduct(a, atA, b, atB);
                refresh();
                return number;
            }
        }
    }
}
