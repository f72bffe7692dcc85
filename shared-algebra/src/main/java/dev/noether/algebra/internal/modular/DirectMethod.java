package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method with one vector for a result and nothing to learn: it starts afresh at each prime, and compares shapes. */
public interface DirectMethod<S> extends ModularMethod<S> {
    /** A vector and its shape. */
    record Shaped<S, F>(S shape, List<F> values) {}

    <F> Shaped<S, F> compute(Field<F> field, List<List<F>> inputs, Progress progress);

    @Override
    default <F> Learned<S, F> learn(Field<F> field, List<List<F>> inputs, Progress progress) {
        Shaped<S, F> first = compute(field, inputs, progress);
        return new Learned<>(first.shape(), List.of(first.values()), new Trace() {
            @Override
            public <G> @Nullable List<List<G>> apply(
                    Field<G> other, List<List<G>> images, boolean thorough, Progress inner) {
                Shaped<S, G> again = compute(other, images, inner);
                return again.shape().equals(first.shape()) ? List.of(again.values()) : null;
            }
        });
    }
}
