package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Width;
import dev.noether.algebra.internal.arithmetic.Digits;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.modular.ResidueSystem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Proves with the block kernel that rows over QQ reduce to zero. Write each row as integers N over a denominator, and
 * guess a denominator D of the multipliers. Modulo a product M of primes, the reduction of a target gives integers x
 * with x N + the sum of x_j N_j = 0, where x is D over the target's denominator. Where every term is so small that the
 * sum cannot reach M, it is zero in the integers too. A wrong guess leaves a row unproved, and does no other harm.
 */
final class ModularProof {
    /** Below this many products of long numbers, or with short rows, exact arithmetic is as quick. */
    private static final long FEWEST_PRODUCTS = 2_000_000;

    private static final int SHORTEST_ROW = 16;

    /** The residues of one block's multipliers must fit in memory. */
    private static final long MOST_RESIDUES = 32_000_000;

    /** What a random combination's denominator is likely to have lost. */
    private static final BigInteger SMALL_FACTORS =
            IntStream.rangeClosed(1, 128).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, Lehmer::lcm);

    private static final int SPARE_BITS = 64;

    private final IntegralTails<?> tails;
    private final Budget budget;
    private final Progress progress;
    private final List<Digits> numerators;
    private final List<BigInteger> denominators;
    private final Digits denominatorDigits;
    private final Map<Integer, Image> images = new HashMap<>();

    /** The tails modulo a prime, with the inverses of their denominators. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Image(Modulus modulus, int[][] coefficients, int[] inverses) {}

    /** For the tails that there are by now. */
    ModularProof(IntegralTails<?> tails, Budget budget, Progress progress) {
        Kernels.expectHeavyWork();
        this.tails = tails;
        this.budget = budget;
        this.progress = progress;
        numerators =
                Workers.map(progress.threads(), tails.size(), f -> new Digits(Arrays.asList(tails.get(f).numerators)));
        denominators = IntStream.range(0, tails.size())
                .mapToObj(f -> tails.get(f).denominator)
                .toList();
        denominatorDigits = new Digits(denominators);
    }

    static boolean pays(Matrix matrix, int targets) {
        return targets >= Width.HALF.lanes
                && targets * matrix.pivotEntries >= FEWEST_PRODUCTS
                && matrix.pivotEntries >= (long) SHORTEST_ROW * matrix.pivots.length;
    }

    /** The targets for which the denominator and the size of a sample of them give no proof. */
    List<Row> unproved(Matrix matrix, List<Row> targets, RationalRows.Sample sample) {
        BigInteger denominator = sample.denominator().multiply(SMALL_FACTORS);
        Width width = Kernels.usualWidth();
        long bits = (long) denominator.bitLength() + sample.bits() + termBits(matrix) + SPARE_BITS;
        if (bits / (Integer.SIZE - 2) * matrix.pivots.length * width.lanes > MOST_RESIDUES) {
            return targets;
        }
        Attempt attempt = new Attempt(matrix.withTargets(targets).smallestFirst(), denominator, (int) bits);
        budget.spend(attempt.used.size() * attempt.matrix.directCost() / Budget.VISITS_PER_UNIT);
        Row[] rows = attempt.matrix.targets;
        boolean[] proved = new boolean[rows.length];
        Block.Workspace[] workspaces = Block.Workspace.forThreads(progress);
        Workers.run(workspaces.length, (rows.length + width.lanes - 1) / width.lanes, (worker, index) -> {
            attempt.prove(workspaces[worker], width, index * width.lanes).stream()
                    .forEach(lane -> proved[index * width.lanes + lane] = true);
            return true;
        });
        return IntStream.range(0, rows.length)
                .filter(t -> !proved[t])
                .mapToObj(t -> rows[t])
                .toList();
    }

    /** A sum over a target and all pivots is longer than its terms by fewer bits than this. */
    private static int termBits(Matrix matrix) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(matrix.pivots.length + 1) + 2;
    }

    private Image image(Modulus modulus) {
        progress.checkpoint();
        return images.computeIfAbsent(modulus.prime(), prime -> {
            int[] inverses = denominatorDigits.modulo(modulus);
            Arrays.setAll(inverses, f -> modulus.inverse(inverses[f]));
            int[][] coefficients = new int[inverses.length][];
            Arrays.setAll(coefficients, f -> scaled(numerators.get(f).modulo(modulus), inverses[f], modulus));
            return new Image(modulus, coefficients, inverses);
        });
    }

    private static int[] scaled(int[] residues, int factor, Modulus modulus) {
        for (int i = 0; i < residues.length; i++) {
            residues[i] = modulus.multiply(residues[i], factor);
        }
        return residues;
    }

    /** One guess, with enough primes for it. */
    private final class Attempt {
        final Matrix matrix;
        final List<Image> used;
        private final ResidueSystem primes;
        private final BigInteger denominator;

        /** Terms of at most so many bits cannot add up to the product of the primes. */
        private final int room;

        Attempt(Matrix matrix, BigInteger denominator, int bits) {
            this.matrix = matrix;
            this.denominator = denominator;
            primes = ResidueSystem.of(denominators, bits);
            used = primes.moduli().stream().map(ModularProof.this::image).toList();
            room = primes.bits() - termBits(matrix);
        }

        /** The lanes that are proved in the block that starts with this target. */
        BitSet prove(Block.Workspace workspace, Width width, int first) {
            BitSet proved = new BitSet();
            for (int t = first; t < Math.min(matrix.targets.length, first + width.lanes); t++) {
                IntegralTails.Tail target = tails.get(matrix.targets[t].polynomial);
                BigInteger[] factor = denominator.divideAndRemainder(target.denominator);
                proved.set(t - first, factor[1].signum() == 0 && factor[0].bitLength() + target.bits <= room);
            }
            int[][] multipliers = new int[used.size()][matrix.pivots.length * width.lanes];
            BitSet applied = new BitSet();
            for (int k = 0; k < multipliers.length; k++) {
                Image image = used.get(k);
                Block block = new Block(workspace, width, matrix, image.modulus());
                block.loadTargets(first, image.coefficients());
                if (!vanishes(block, image, multipliers[k], applied)) {
                    return new BitSet();
                }
            }
            keepSmall(proved, multipliers, applied.stream().toArray(), width.lanes);
            return proved;
        }

        private boolean vanishes(Block block, Image image, int[] multipliers, BitSet applied) {
            progress.checkpoint();
            for (int j = 0; j < matrix.pivots.length; j++) {
                Row pivot = matrix.pivots[j];
                if (block.copyColumn(pivot.lead, image.inverses()[pivot.polynomial], multipliers, j * block.size)) {
                    applied.set(j);
                }
                block.eliminate(pivot, image.coefficients());
            }
            block.gather();
            return block.takeRows(0).support.length == 0;
        }

        private void keepSmall(BitSet proved, int[][] multipliers, int[] applied, int lanes) {
            for (int k = 0; k < multipliers.length; k++) {
                int[] all = multipliers[k];
                multipliers[k] = new int[applied.length * lanes];
                for (int i = 0; i < applied.length; i++) {
                    System.arraycopy(all, applied[i] * lanes, multipliers[k], i * lanes, lanes);
                }
            }
            IntUnaryOperator lengths = primes.lengths(multipliers, denominator);
            for (int i = 0; i < applied.length; i++) {
                int most = room - tails.get(matrix.pivots[applied[i]].polynomial).bits;
                for (int lane = 0; lane < lanes; lane++) {
                    if (lengths.applyAsInt(i * lanes + lane) > most) {
                        proved.clear(lane);
                    }
                }
            }
        }
    }
}
