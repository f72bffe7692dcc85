package dev.noether.algebra.invariant;

import dev.noether.algebra.invariant.internal.structure.ModuleResolution;
import dev.noether.algebra.invariant.internal.structure.MultiplicationTable;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/**
 * An invariant ring as the module that secondary invariants generate over the primary ones. The products and the linear
 * relations together generate all relations among those invariants. Each answer is computed when it is asked for.
 *
 * @param <E> the type of the coefficients
 */
public final class SecondaryModule<E> {
    private final Study<E> study;
    private final Hironaka<E> decomposition;
    private final ModuleResolution<E> resolution;

    /** The secondary invariants with these indices multiply to the expression in the {@link #symbols()}. */
    public record Product<E>(int i, int j, Polynomial<E> expression) {}

    SecondaryModule(Study<E> study, Hironaka<E> decomposition) {
        this.study = study;
        this.decomposition = decomposition;
        resolution = new ModuleResolution<>(study, decomposition.primary(), decomposition.secondary());
    }

    /** Its variables y1, y2, ... stand for the primary and then all the secondary invariants, 1 among them. */
    public PolynomialRing<E> symbols() {
        return resolution.symbols();
    }

    /** Whether the module is free. */
    public boolean isCohenMacaulay() {
        return resolution.isFree();
    }

    public int depth() {
        return resolution.depth();
    }

    /** Minimal relations among the secondary invariants, by ascending degree; none for a free module. */
    public List<Polynomial<E>> linearRelations() {
        return resolution.linearRelations();
    }

    /** For all i from 1 and j from i, in order. */
    public List<Product<E>> products() {
        return new MultiplicationTable<>(study, decomposition.primary(), decomposition.secondary())
                .entries().entrySet().stream()
                        .map(entry ->
                                new Product<>(entry.getKey().i(), entry.getKey().j(), entry.getValue()))
                        .toList();
    }
}
