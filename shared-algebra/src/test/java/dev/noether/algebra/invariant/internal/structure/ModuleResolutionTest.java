package dev.noether.algebra.invariant.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.Hironaka;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.internal.Action;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleResolutionTest {
    /** An action that hides its group, so that no bound on the depth cuts the resolution short. */
    private record Hidden<E>(PolynomialRing<E> ring, PowerSeries series, int krullDimension, List<E> definingNumbers)
            implements Action<E> {
        @Override
        public List<Polynomial<E>> basis(int degree) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void requireInvariant(Polynomial<E> f, String name) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void fourSwappedPairsHaveAResolutionOfLengthTwo() {
        InvariantRing<Integer> ring = InvariantRing.of(
                LinearGroup.ofPermutations(new SmallPrimeField(2), PermutationGroup.parse(8, "(1,2)(3,4)(5,6)(7,8)")));
        Hironaka<Integer> found = ring.hironaka();
        Study<Integer> study = new Study<>(
                new Hidden<>(ring.ring(), ring.molien(), 8, List.of()),
                () -> new GeneratingSet<>(List.of(), Proof.PROVED),
                false,
                Progress.NONE);

        assertThat(new ModuleResolution<>(study, found.primary(), found.secondary()).depth())
                .isEqualTo(6);
    }
}
