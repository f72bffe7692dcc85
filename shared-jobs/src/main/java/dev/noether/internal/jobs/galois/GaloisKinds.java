package dev.noether.internal.jobs.galois;

import dev.noether.internal.jobs.Kind;
import java.util.List;

/** The {@code galois.*} kinds. */
public final class GaloisKinds {
    public static final Kind<GaloisGroupJob.Input, GaloisGroupJob.Output> GROUP = Kind.of(
                    "galois.group",
                    "The Galois group of a polynomial over QQ or a number field",
                    GaloisGroupJob.Input.class,
                    GaloisGroupJob.Output.class,
                    """
                    {"polynomial": "x^5 - 5*x + 12"}""",
                    GaloisGroupJob.Input::normalised)
            .withText(GaloisGroupText::of);

    public static final Kind<SubfieldsJob.Input, SubfieldsJob.Output> SUBFIELDS = Kind.of(
                    "galois.subfields",
                    "The subfields of the number field of an irreducible polynomial",
                    SubfieldsJob.Input.class,
                    SubfieldsJob.Output.class,
                    """
                    {"polynomial": "x^12 - 2"}""",
                    SubfieldsJob.Input::normalised)
            .withText(SubfieldsJob::text);

    public static final Kind<RadicalsJob.Input, RadicalsJob.Output> RADICALS = Kind.of(
                    "galois.radicals",
                    "A root of a solvable irreducible polynomial in radicals",
                    RadicalsJob.Input.class,
                    RadicalsJob.Output.class,
                    """
                    {"polynomial": "x^3 + 3*x + 5"}""",
                    RadicalsJob.Input::normalised)
            .withText(RadicalsJob::text);

    public static final Kind<RelativeInvariantJob.Input, RelativeInvariantJob.Output> RELATIVE_INVARIANT = Kind.of(
            "galois.relative-invariant",
            "A polynomial of least degree whose stabiliser in a permutation group is a given subgroup",
            RelativeInvariantJob.Input.class,
            RelativeInvariantJob.Output.class,
            """
            {"group": {"permutations": ["(1,2)", "(1,2,3,4)"]}, "subgroup": {"permutations": ["(1,2,3,4)", "(1,3)"]}}""",
            RelativeInvariantJob.Input::normalised);

    public static final Kind<ResolventJob.Input, ResolventJob.Output> RESOLVENT = Kind.of(
            "galois.resolvent",
            "The absolute resolvent of a polynomial for an invariant of its roots, with the degrees of its factors",
            ResolventJob.Input.class,
            ResolventJob.Output.class,
            """
            {"polynomial": "x^5 - 5*x + 12", "invariant": "x1 + x2"}""",
            ResolventJob.Input::normalised);

    public static final List<Kind<?, ?>> ALL = List.of(GROUP, SUBFIELDS, RADICALS, RELATIVE_INVARIANT, RESOLVENT);

    private GaloisKinds() {}
}
