package dev.noether.internal.jobs.invariants;

import dev.noether.internal.jobs.Kind;
import java.util.List;

/** The {@code invariants.*} kinds about a group and its generators; {@link StructureKinds} has the others. */
public final class InvariantKinds {
    public static final Kind<GroupJob.Input, GroupJob.Output> GROUP = Kind.of(
                    "invariants.group",
                    "The order, reflections and other basic facts of a finite linear group",
                    GroupJob.Input.class,
                    GroupJob.Output.class,
                    """
            {"group": {"permutations": ["(1,2,3,4)"]}}""",
                    GroupJob.Input::normalised)
            .withText(InvariantTexts::group);

    public static final Kind<MolienJob.Input, MolienJob.Output> MOLIEN = Kind.of(
                    "invariants.molien",
                    "The Molien series, which counts the invariants of each degree",
                    MolienJob.Input.class,
                    MolienJob.Output.class,
                    """
            {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "terms": 13}""",
                    MolienJob.Input::normalised)
            .withText(InvariantTexts::molien);

    public static final Kind<ReynoldsJob.Input, ReynoldsJob.Output> REYNOLDS = Kind.of(
                    "invariants.reynolds",
                    "The average of a polynomial over a finite group",
                    ReynoldsJob.Input.class,
                    ReynoldsJob.Output.class,
                    """
            {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "polynomial": "x^4 + x^3*y"}""",
                    ReynoldsJob.Input::normalised)
            .withText(InvariantTexts::reynolds);

    public static final Kind<InvariantBasisJob.Input, InvariantBasisJob.Output> BASIS = Kind.of(
                    "invariants.basis",
                    "A basis of the invariants of one degree",
                    InvariantBasisJob.Input.class,
                    InvariantBasisJob.Output.class,
                    """
            {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "degree": 8, "variables": ["x", "y"]}""",
                    InvariantBasisJob.Input::normalised)
            .withText(InvariantTexts::basis);

    public static final Kind<GeneratorsJob.Input, GeneratorsJob.Output> GENERATORS = Kind.of(
                    "invariants.generators",
                    "Minimal generators of the ring of invariants of a group",
                    GeneratorsJob.Input.class,
                    GeneratorsJob.Output.class,
                    """
            {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "variables": ["x", "y"]}""",
                    GeneratorsJob.Input::normalised)
            .withText(InvariantTexts::generators);

    public static final List<Kind<?, ?>> ALL = List.of(GROUP, MOLIEN, REYNOLDS, BASIS, GENERATORS);

    private InvariantKinds() {}
}
