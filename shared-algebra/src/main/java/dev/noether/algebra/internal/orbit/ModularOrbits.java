package dev.noether.algebra.internal.orbit;

import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import java.util.List;
import java.util.Optional;

/** Orbits of linear forms under matrices modulo a prime. */
public final class ModularOrbits {
    private ModularOrbits() {}

    /** The orbit, with the form itself first, unless it is longer than the limit. */
    public static Optional<TupleSet> of(int[] form, List<int[][]> generators, int prime, int limit) {
        TupleSet forms = new TupleSet(form.length);
        Orbit<int[], int[][]> orbit =
                new Orbit<>(form, generators, (f, g) -> ModularMatrices.combineRows(f, g, prime), forms);
        return orbit.exploreUpTo(limit) ? Optional.of(forms) : Optional.empty();
    }
}
