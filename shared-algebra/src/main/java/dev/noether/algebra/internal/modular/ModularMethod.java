package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Encoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A computation over any finite field that takes vectors to vectors, and commutes with reduction modulo all but finitely
 * many primes. It is learned at one prime and applied at the others (Traverso 1988).
 *
 * @param <S> the shape of a result: all that is the same for every good prime, such as monomials or pivot columns
 */
public interface ModularMethod<S> {
    <F> Learned<S, F> learn(Field<F> field, List<List<F>> inputs, Progress progress);

    /** Writes what {@code internal.tasks.Problems} needs to make the method again. */
    default void write(Encoder out) {}

    /** The method needs E(n) in the prime field, for this n. */
    default int rootOrder() {
        return 1;
    }

    /** Whether the largest denominator is nearly that of all later vectors, so that finding it early saves primes. */
    default boolean hasOneDenominator() {
        return false;
    }

    /** A result, and how to get it again over another field. */
    record Learned<S, F>(S shape, List<List<F>> values, Trace trace) {}

    /** The same computation over another field. It may be called from several threads at once. */
    interface Trace {
        /**
         * The values, or null if they do not have the shape that was learned.
         *
         * @param thorough whether to check also that what vanished when the trace was learned vanishes here
         */
        <F> @Nullable List<List<F>> apply(Field<F> field, List<List<F>> inputs, boolean thorough, Progress progress);

        /** The same steps in every process. */
        default List<? extends Shortcut> shortcuts() {
            return List.of();
        }
    }
}
