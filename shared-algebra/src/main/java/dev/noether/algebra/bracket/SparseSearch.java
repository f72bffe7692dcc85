package dev.noether.algebra.bracket;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds s tableaux that span a polynomial, among all N of its multidegree, in about N^(s-1) steps. Their fingerprints
 * are taken modulo the polynomial and s - 2 chosen tableaux; the last two then show as proportional vectors, which
 * hashing finds. Every solution leaves such a trace and every trace is checked exactly, so a search that ends without
 * one proves that there is none.
 */
final class SparseSearch<E> {
    private static final int STEPS_PER_FILLING_STEP = 10;
    private static final int STEPS_PER_EXACT_CHECK = 400;

    private final Progress progress;
    private final List<Tableau> candidates;
    private final ExactSpan<E> span;
    private final @Nullable Fingerprints<E> fingerprints;
    private final List<Tableau> chosen = new ArrayList<>();
    private long steps;
    private boolean exhaustive;

    /** The target is a non-zero standard form of one multidegree. */
    SparseSearch(BracketPolynomial<E> target, Straightener<E> straightener, long steps, Progress progress) {
        this.progress = progress;
        this.steps = steps;
        this.span = new ExactSpan<>(target, straightener);
        // A small field has too few points to tell tableaux apart by their values.
        this.candidates = Numbers.of(target.ring().field()).isPresent()
                ? Fillings.like(target.terms().get(0).tableau(), steps / STEPS_PER_FILLING_STEP, progress)
                : List.of();
        this.fingerprints = candidates.isEmpty() ? null : new Fingerprints<>(target, candidates);
        this.exhaustive = fingerprints != null;
    }

    /** Whether every search so far that found nothing has proved that there is nothing. */
    boolean wasExhaustive() {
        return exhaustive;
    }

    /** A form with this many terms; to be called with 1, 2, 3, ... in turn. */
    Optional<BracketPolynomial<E>> find(int terms) {
        if (fingerprints == null || steps < 0) {
            exhaustive = false;
            return Optional.empty();
        }
        progress.report("searching " + candidates.size() + " tableaux for a form with " + terms
                + (terms == 1 ? " term" : " terms"));
        int prime = fingerprints.prime();
        int[][] values = fingerprints.at(terms + 2);
        if (isZero(values, 0)) {
            exhaustive = false;
            return Optional.empty();
        }
        return search(quotient(values, 0, prime), terms, prime);
    }

    /** The vectors are the columns; they belong to the last candidates, as many as there are columns. */
    private Optional<BracketPolynomial<E>> search(int[][] vectors, int terms, int prime) {
        if (terms == 2) {
            return searchPairs(vectors, prime);
        }
        int count = vectors[0].length;
        for (int i = 0; i < count && hasSteps(); i++) {
            Optional<BracketPolynomial<E>> found = Optional.empty();
            chosen.add(candidates.get(candidates.size() - count + i));
            if (isZero(vectors, i)) {
                found = check(terms > 1);
            } else if (terms > 1) {
                found = search(quotient(vectors, i, prime), terms - 1, prime);
            }
            chosen.remove(chosen.size() - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<BracketPolynomial<E>> searchPairs(int[][] vectors, int prime) {
        int count = vectors[0].length;
        int offset = candidates.size() - count;
        int[] slopes = slopes(vectors[0], vectors[1], prime);
        int[] buckets = new int[2 * Integer.highestOneBit(2 * count + 1)];
        int[] previous = new int[count];
        Arrays.fill(buckets, -1);
        for (int i = 0; i < count && hasSteps(); i++) {
            if (isZero(vectors, i)) {
                checkWith(true, candidates.get(offset + i));
                continue;
            }
            int bucket = slopes[i] & (buckets.length - 1);
            for (int j = buckets[bucket]; j >= 0; j = previous[j]) {
                if (slopes[i] == slopes[j]
                        && Residues.multiply(vectors[0][i], vectors[2][j], prime)
                                == Residues.multiply(vectors[0][j], vectors[2][i], prime)) {
                    Optional<BracketPolynomial<E>> found =
                            checkWith(false, candidates.get(offset + j), candidates.get(offset + i));
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
            previous[i] = buckets[bucket];
            buckets[bucket] = i;
        }
        return Optional.empty();
    }

    private Optional<BracketPolynomial<E>> checkWith(boolean partial, Tableau... more) {
        chosen.addAll(List.of(more));
        Optional<BracketPolynomial<E>> found = check(partial);
        chosen.subList(chosen.size() - more.length, chosen.size()).clear();
        return found;
    }

    /**
     * Settles a trace exactly. The supersets of a partial choice are skipped, which is right if it is dependent; if it
     * only seemed so modulo the prime, the search is no longer a proof.
     */
    private Optional<BracketPolynomial<E>> check(boolean partial) {
        steps -= STEPS_PER_EXACT_CHECK;
        if (span.areDependent(chosen)) {
            return Optional.empty();
        }
        exhaustive &= !partial;
        return partial ? Optional.empty() : span.express(chosen);
    }

    private boolean hasSteps() {
        exhaustive &= steps >= 0;
        return steps >= 0;
    }

    /** The columns after this non-zero one, modulo it: one coordinate shorter. */
    private int[][] quotient(int[][] vectors, int column, int prime) {
        progress.checkpoint();
        int pivot = 0;
        while (vectors[pivot][column] == 0) {
            pivot++;
        }
        int inverse = Residues.inverse(vectors[pivot][column], prime);
        int[][] rest = new int[vectors.length - 1][vectors[0].length - column - 1];
        for (int row = 0; row < rest.length; row++) {
            int[] source = vectors[row < pivot ? row : row + 1];
            long factor = (long) prime - Residues.multiply(source[column], inverse, prime);
            for (int i = 0; i < rest[row].length; i++) {
                rest[row][i] = (int) ((source[column + 1 + i] + factor * vectors[pivot][column + 1 + i]) % prime);
            }
        }
        steps -= rest[0].length + 1;
        return rest;
    }

    /** Each y/x, with one inversion for all (Montgomery's trick); the prime itself stands for a vertical slope. */
    private static int[] slopes(int[] x, int[] y, int prime) {
        int[] slopes = new int[x.length];
        int product = 1;
        for (int i = 0; i < x.length; i++) {
            slopes[i] = Residues.multiply(product, y[i], prime);
            product = x[i] == 0 ? product : Residues.multiply(product, x[i], prime);
        }
        int inverse = Residues.inverse(product, prime);
        for (int i = x.length - 1; i >= 0; i--) {
            slopes[i] = x[i] == 0 ? prime : Residues.multiply(slopes[i], inverse, prime);
            inverse = x[i] == 0 ? inverse : Residues.multiply(inverse, x[i], prime);
        }
        return slopes;
    }

    private static boolean isZero(int[][] vectors, int column) {
        for (int[] row : vectors) {
            if (row[column] != 0) {
                return false;
            }
        }
        return true;
    }
}
