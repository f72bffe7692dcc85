package dev.noether.internal.jobs.groebner;

import dev.noether.internal.jobs.Kind;
import java.util.List;

/** The {@code groebner.*} kinds. */
public final class GroebnerKinds {
    public static final List<Kind<?, ?>> ALL = List.of(
            BasisJob.KIND,
            SolveJob.KIND,
            DivideJob.KIND,
            ReduceJob.KIND,
            EliminateJob.KIND,
            IdealOperations.SATURATE,
            IdealOperations.QUOTIENT,
            IdealOperations.INTERSECT,
            IdealOperations.RADICAL,
            IdealOperations.COMPONENTS,
            RadicalMemberJob.KIND,
            HilbertJob.KIND,
            RelationsJob.KIND,
            SubalgebraJob.KIND,
            SyzygiesJob.KIND,
            ResolutionJob.KIND,
            ToricJob.KIND);

    private GroebnerKinds() {}
}
