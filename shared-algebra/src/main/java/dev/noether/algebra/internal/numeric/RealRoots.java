package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Isolates the real roots of a squarefree integer polynomial without rational roots, by Descartes' rule of signs and
 * bisection (Collins and Akritas 1976) on approximate coefficients (Rouillier and Zimmermann 2004). Intervals in which a
 * sign stays unknown are taken up again with twice the precision.
 */
public final class RealRoots {
    private static final int SPARE_BITS = 64;

    private final BigInteger[] f;
    private final Progress progress;
    private final List<Interval> isolating = new ArrayList<>();

    /** From index / 2^depth to the next such fraction, for the u that stands for x = u / (1 - u). */
    private record Interval(BigInteger index, int depth) {
        static final Interval WHOLE = new Interval(BigInteger.ZERO, 0);

        Interval half(int side) {
            return new Interval(index.shiftLeft(1).add(BigInteger.valueOf(side)), depth + 1);
        }

        boolean holds(Interval other) {
            return depth <= other.depth
                    && other.index.shiftRight(other.depth - depth).equals(index);
        }
    }

    private record Piece(Interval interval, Bernstein form) {}

    private RealRoots(BigInteger[] f, Progress progress) {
        this.f = f;
        this.progress = progress;
    }

    /** In no particular order. */
    public static List<RealRoot> of(BigInteger[] f, Progress progress) {
        return Workers.map(progress.threads(), 2, side -> new RealRoots(
                                side == 0 ? f : IntegerPolynomials.reflect(f), progress)
                        .positive(side == 1))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<RealRoot> positive(boolean reflected) {
        int changes = Bernstein.signChanges(f);
        List<Interval> open = changes > 1 ? List.of(Interval.WHOLE) : List.of();
        if (changes == 1) {
            isolating.add(Interval.WHOLE);
        }
        for (int bits = 2 * f.length + SPARE_BITS; !open.isEmpty(); bits = Math.multiplyExact(bits, 2)) {
            open = search(open, bits);
        }
        return isolating.stream().map(interval -> root(interval, reflected)).toList();
    }

    /** Returns the parts of the intervals that need more precision. */
    private List<Interval> search(List<Interval> wanted, int bits) {
        List<Interval> open = new ArrayList<>();
        Deque<Piece> pieces = new ArrayDeque<>(List.of(new Piece(Interval.WHOLE, Bernstein.onPositiveAxis(f, bits))));
        while (!pieces.isEmpty()) {
            Piece piece = pieces.pop();
            boolean inside = wanted.stream().anyMatch(interval -> interval.holds(piece.interval()));
            if (inside ? !settle(piece, open) : wanted.stream().anyMatch(piece.interval()::holds)) {
                List<Bernstein> halves = piece.form().halves(progress);
                pieces.push(new Piece(piece.interval().half(0), halves.get(0)));
                pieces.push(new Piece(piece.interval().half(1), halves.get(1)));
            }
        }
        return open;
    }

    /** False if the piece must be halved. */
    private boolean settle(Piece piece, List<Interval> open) {
        if (!piece.form().hasKnownEnds()) {
            open.add(piece.interval());
            return true;
        }
        OptionalInt roots = piece.form().roots();
        if (roots.orElse(0) == 1) {
            isolating.add(piece.interval());
        }
        return roots.isPresent();
    }

    private RealRoot root(Interval interval, boolean reflected) {
        return new RealRoot(
                f,
                reflected,
                bits -> end(interval.index(), interval.depth(), bits, 1),
                bits -> end(interval.index().add(BigInteger.ONE), interval.depth(), bits, -1),
                progress);
    }

    /** A number just above or below the x that u = index / 2^depth stands for; at 0 and infinity, a bound for the roots. */
    private Ball end(BigInteger index, int depth, int bits, int direction) {
        BigInteger rest = BigInteger.ONE.shiftLeft(depth).subtract(index);
        if (index.signum() == 0 || rest.signum() == 0) {
            return Ball.exactly(
                    BigInteger.ONE, index.signum() == 0 ? -Bounds.ofAllRoots(reversed()) : Bounds.ofAllRoots(f));
        }
        int places = depth + bits;
        return Ball.exactly(index.shiftLeft(places).divide(rest).add(BigInteger.valueOf(direction)), -places);
    }

    private BigInteger[] reversed() {
        return IntStream.range(0, f.length).mapToObj(k -> f[f.length - 1 - k]).toArray(BigInteger[]::new);
    }
}
