package dev.noether.algebra.internal.modular;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.PrimeSource;
import dev.noether.algebra.internal.coefficients.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Lifts a modular method to QQ or a number field. A pilot prime sets the shape of the result. A prime that gives another
 * shape is dropped, and so is the pilot once most primes disagree with it, or one that was checked thoroughly.
 *
 * @param <S> the shape of the result
 * @param <E> the type of its entries
 */
public final class MultiModular<S, E> {
    /** Bad luck cannot last this long; only something false that was taken on trust can. */
    private static final int MOST_PILOTS = 100;

    // A round adds one part in so many to the primes, so that attempts to reconstruct stay few.
    private static final int GROWTH_TO_STABILISE = 10;
    private static final int GROWTH_TO_CHECK = 4;
    private static final int FASTEST_GROWTH = 3;

    /** Beside primes that take so many times as long, an attempt does not count. */
    private static final int NEGLIGIBLE = 50;

    private static final int PRIME_BITS = 31;

    private final Numbers<E> numbers;
    private final ModularMethod<S> method;
    private final Inputs inputs;
    private final IntSupplier primes;
    private final Progress progress;

    /** A result. Unless it came by stabilising, it is surely right modulo the product of the primes that gave it. */
    public record Lifted<S, E>(S shape, List<List<E>> values, BigInteger modulus) {}

    /** Draws the primes by a hash of the method and the inputs. */
    public MultiModular(Numbers<E> numbers, ModularMethod<S> method, List<List<E>> inputs, Progress progress) {
        this(numbers, method, inputs, UnaryOperator.identity(), progress);
    }

    /** Lets a test put its own primes in the place of those drawn. */
    public MultiModular(
            Numbers<E> numbers,
            ModularMethod<S> method,
            List<List<E>> vectors,
            UnaryOperator<IntSupplier> choice,
            Progress progress) {
        this.numbers = numbers;
        this.method = method;
        this.progress = progress;
        inputs = Inputs.of(numbers, vectors);
        int order = inputs.generator().primeOrder(method.rootOrder());
        primes = new GoodPrimes(choice.apply(new PrimeSource(ModularProblem.encode(method, inputs), order)), inputs);
    }

    /** The result, whose coordinates are known to be integers no larger than the bound and whose shape no prime changes. */
    public Lifted<S, E> byBound(BigInteger bound) {
        BigInteger enough = bound.shiftLeft(1);
        return lift(run -> {
            while (run.images.product().compareTo(enough) <= 0) {
                if (!run.addPrimes(
                        1 + (enough.bitLength() - run.images.product().bitLength()) / PRIME_BITS)) {
                    return Optional.empty();
                }
            }
            return Optional.of(run.lifted(run.images.integers()));
        });
    }

    /** The first result that passes an exact check, tried as soon as any fractions fit the images. */
    public Lifted<S, E> byCheck(Predicate<Lifted<S, E>> check) {
        return lift(run -> {
            Optional<Lifted<S, E>> found;
            do {
                found = run.images.smallestFractions(progress).map(run::lifted).filter(check);
            } while (found.isEmpty() && run.addPrimes(run.images.primes() / GROWTH_TO_CHECK));
            return found;
        });
    }

    /**
     * The result, very probably: its fractions are far smaller than the product of the primes, so that more primes would
     * not change them. One that is not accepted is sought again with another pilot.
     */
    public Lifted<S, E> byStabilising(Predicate<Lifted<S, E>> accepted) {
        return lift(run -> {
            for (long attemptNanos = 0; run.addPrimes(run.primesBeforeNextAttempt(attemptNanos)); ) {
                long start = System.nanoTime();
                run.images.seekDenominators(progress);
                attemptNanos = System.nanoTime() - start;
                Optional<Lifted<S, E>> found =
                        run.images.stableFractions(progress).map(run::lifted);
                if (found.isPresent()) {
                    return found.filter(accepted);
                }
                progress.report(run.images.primes() + " primes: " + run.images.vectorsInReach() + " of "
                        + run.images.vectors() + " polynomials lifted");
            }
            return Optional.empty();
        });
    }

    private Lifted<S, E> lift(Function<Run, Optional<Lifted<S, E>>> finish) {
        for (int pilots = 0; pilots < MOST_PILOTS; pilots++) {
            try (Run run = new Run()) {
                Optional<Lifted<S, E>> lifted = run.start() ? finish.apply(run) : Optional.empty();
                if (lifted.isPresent()) {
                    return lifted.get();
                }
            }
        }
        throw AlgebraException.invalid("No prime gives a consistent basis. Check the Hilbert series or basis given.");
    }

    /** The primes that follow one pilot. */
    private final class Run implements AutoCloseable {
        final Reconstruction images = new Reconstruction(method.hasOneDenominator());
        private final int pilot = primes.getAsInt();
        private final int witness = primes.getAsInt();
        private final ModularProblem<S> problem = new ModularProblem<>(method, inputs, pilot, witness);
        private final TaskRunner.Images more = TaskRunner.of(progress).start(problem, this::nextPrime, progress);
        private boolean witnessDrawn;
        private int agreeing;
        private int dissenting;

        /** False if the pilot's own residue fields disagree. */
        boolean start() {
            return take(problem.imageAt(pilot, progress.threads(), progress));
        }

        /** Takes the images of about so many primes, and tells whether the pilot still stands. */
        boolean addPrimes(int wanted) {
            for (Image image : more.next(wanted)) {
                if (take(image)) {
                    agreeing++;
                } else if (problem.isThoroughAt(image.prime())) {
                    return false;
                } else {
                    dissenting++;
                }
            }
            return dissenting <= agreeing;
        }

        /**
         * Where primes are cheap, they get as much time as the attempts do; where they are dear, few are computed in vain. No
         * result depends on their number.
         */
        int primesBeforeNextAttempt(long attemptNanos) {
            long imageNanos = problem.latestImageNanos();
            long inTheSameTime = Math.min(attemptNanos / imageNanos, images.primes() / FASTEST_GROWTH);
            long hidingTheAttempt =
                    Math.min(NEGLIGIBLE * attemptNanos / imageNanos, images.primes() / GROWTH_TO_STABILISE);
            return (int) Math.max(hidingTheAttempt, inTheSameTime);
        }

        private int nextPrime() {
            int prime = witnessDrawn ? primes.getAsInt() : witness;
            witnessDrawn = true;
            return prime;
        }

        @Override
        public void close() {
            more.close();
        }

        private boolean take(Image image) {
            image.vectors().ifPresent(vectors -> images.add(new Modulus(image.prime()), vectors));
            return image.vectors().isPresent();
        }

        Lifted<S, E> lifted(List<List<Rational>> coordinates) {
            List<List<E>> values = new ArrayList<>();
            coordinates.forEach(vector -> values.add(elements(vector)));
            return new Lifted<>(problem.lesson(progress).shape(), values, images.product());
        }
    }

    private List<E> elements(List<Rational> coordinates) {
        int degree = inputs.generator().degree();
        List<E> elements = new ArrayList<>(coordinates.size() / degree);
        for (int at = 0; at < coordinates.size(); at += degree) {
            elements.add(
                    degree == 1
                            ? numbers.field().of(coordinates.get(at))
                            : numbers.basis().element(coordinates.subList(at, at + degree)));
        }
        return elements;
    }
}
