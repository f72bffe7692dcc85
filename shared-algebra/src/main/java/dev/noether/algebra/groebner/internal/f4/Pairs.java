package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The minimal basis so far and its critical pairs, pruned by the criteria of Gebauer and Möller (1988). */
final class Pairs {
    /** Two polynomials and the least common multiple of their leads. */
    static final class Pair {
        final int first;
        final int second;
        final long[] lcm;

        Pair(int first, int second, long[] lcm) {
            this.first = first;
            this.second = second;
            this.lcm = lcm;
        }
    }

    private final Store store;
    private final Packing packing;
    private final int words;
    private final int[] grading;
    private final TreeMap<Long, List<Pair>> byDegree = new TreeMap<>();

    private int[] basis = new int[16];
    private long[] leads;
    private int size;

    /** The variables in each lead's quotient while one polynomial is inserted. */
    private long[] occupancyOf = new long[basis.length];

    // The minimal quotients lcm / lead while one polynomial is inserted, each with its partner.
    private long[] quotients;
    private int[] partners = new int[basis.length];
    private long[] occupancies = new long[basis.length];
    private int quotientCount;

    Pairs(Store store, int[] grading) {
        this.store = store;
        this.grading = grading;
        packing = store.packing;
        words = packing.words;
        leads = new long[basis.length * words];
        quotients = new long[leads.length];
    }

    int[] basis() {
        return Arrays.copyOf(basis, size);
    }

    /** The least degree of a pair, or the largest long if there is none. */
    long nextDegree() {
        return byDegree.isEmpty() ? Long.MAX_VALUE : byDegree.firstKey();
    }

    long lastDegree() {
        return byDegree.isEmpty() ? Long.MAX_VALUE : byDegree.lastKey();
    }

    List<Pair> take(long degree) {
        List<Pair> taken = byDegree.remove(degree);
        return taken == null ? List.of() : taken;
    }

    void dropUpTo(long degree) {
        byDegree.headMap(degree, true).clear();
    }

    /** Adds a polynomial whose lead no earlier lead divides. */
    void insert(int polynomial) {
        if (size + 1 == basis.length) {
            basis = Arrays.copyOf(basis, 2 * basis.length);
            partners = new int[basis.length];
            occupancyOf = new long[basis.length];
            occupancies = new long[basis.length];
            leads = Arrays.copyOf(leads, basis.length * words);
            quotients = new long[leads.length];
        }
        int at = store.leadAt(polynomial);
        long[] lead = Arrays.copyOfRange(store.table.packed, at, at + words);
        Monomial monomial = store.lead(polynomial);
        dropChained(lead, monomial.degree(grading));
        quotientCount = 0;
        boolean supersedes = offerQuotients(lead);
        for (int q = 0; q < quotientCount; q++) {
            Monomial lcm = monomial.multiply(packing.unpack(quotients, q * words));
            byDegree.computeIfAbsent(lcm.degree(grading), degree -> new ArrayList<>())
                    .add(new Pair(partners[q], polynomial, packing.pack(lcm)));
        }
        if (supersedes) {
            dropMultiples(lead);
        }
        System.arraycopy(lead, 0, leads, size * words, words);
        basis[size++] = polynomial;
    }

    /** A pair's lcm must exceed the new lead by two variables or more for the chain criterion to apply. */
    private void dropChained(long[] lead, long degree) {
        for (Map.Entry<Long, List<Pair>> entry : byDegree.tailMap(degree + 2).entrySet()) {
            entry.getValue()
                    .removeIf(pair -> packing.divides(lead, 0, pair.lcm, 0)
                            && fallsShort(pair.first, lead, pair.lcm)
                            && fallsShort(pair.second, lead, pair.lcm));
        }
        byDegree.values().removeIf(List::isEmpty);
    }

    /** Whether the lcm of a polynomial's lead and the new one is a proper divisor of {@code lcm}. */
    private boolean fallsShort(int polynomial, long[] lead, long[] lcm) {
        int at = store.leadAt(polynomial);
        for (int word = 0; word < words; word++) {
            long excess = packing.excess(store.table.packed[at + word], lead[word], word);
            if (excess != packing.exponentsOnly(lcm[word] - lead[word], word)) {
                return true;
            }
        }
        return false;
    }

    /** Most quotients are proper multiples of one that is a variable, so those come first. Says if a lead is superseded. */
    private boolean offerQuotients(long[] lead) {
        boolean supersedes = false;
        long variables = 0;
        for (int i = 0; i < size; i++) {
            long occupancy = 0;
            long beyondOne = 0;
            for (int word = 0; word < words; word++) {
                long quotient = packing.excess(leads[i * words + word], lead[word], word);
                occupancy |= packing.occupancy(quotient, word);
                beyondOne |= packing.beyondOne(quotient);
            }
            occupancyOf[i] = occupancy;
            if (beyondOne == 0 && Long.bitCount(occupancy) == 1 && words <= Packing.WORDS_TOLD_APART) {
                offerQuotient(i, lead);
                variables |= occupancy;
            }
            supersedes |= packing.divides(lead, 0, leads, i * words);
        }
        for (int i = 0; i < size; i++) {
            if ((occupancyOf[i] & variables) == 0) {
                offerQuotient(i, lead);
            }
        }
        return supersedes;
    }

    /** Keeps the quotients minimal. A coprime lead needs no pair, and being minimal it divides no other quotient. */
    private void offerQuotient(int i, long[] lead) {
        int at = quotientCount * words;
        long shared = 0;
        long occupancy = 0;
        for (int word = 0; word < words; word++) {
            long other = leads[i * words + word];
            quotients[at + word] = packing.excess(other, lead[word], word);
            occupancy |= packing.occupancy(quotients[at + word], word);
            shared |= quotients[at + word] ^ packing.exponentsOnly(other, word);
        }
        if (shared == 0) {
            return;
        }
        for (int q = 0; q < quotientCount; q++) {
            if ((occupancies[q] & ~occupancy) == 0 && packing.divides(quotients, q * words, quotients, at)) {
                return;
            }
        }
        keepQuotient(basis[i], occupancy);
    }

    private void keepQuotient(int partner, long occupancy) {
        int at = quotientCount * words;
        partners[quotientCount] = partner;
        occupancies[quotientCount] = occupancy;
        int kept = 0;
        for (int q = 0; q <= quotientCount; q++) {
            if (q == quotientCount
                    || (occupancy & ~occupancies[q]) != 0
                    || !packing.divides(quotients, at, quotients, q * words)) {
                if (kept < q) {
                    System.arraycopy(quotients, q * words, quotients, kept * words, words);
                }
                occupancies[kept] = occupancies[q];
                partners[kept++] = partners[q];
            }
        }
        quotientCount = kept;
    }

    private void dropMultiples(long[] lead) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!packing.divides(lead, 0, leads, i * words)) {
                System.arraycopy(leads, i * words, leads, kept * words, words);
                basis[kept++] = basis[i];
            }
        }
        size = kept;
    }
}
