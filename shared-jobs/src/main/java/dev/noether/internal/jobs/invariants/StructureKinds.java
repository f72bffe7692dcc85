package dev.noether.internal.jobs.invariants;

import dev.noether.internal.jobs.Kind;
import java.util.List;

/** The {@code invariants.*} kinds about the structure of an invariant ring; {@link InvariantKinds} has the others. */
public final class StructureKinds {
    public static final Kind<HironakaJob.Input, HironakaJob.Output> HIRONAKA = Kind.of(
                    "invariants.hironaka",
                    "Primary invariants of optimal degrees, and the secondary invariants over them",
                    HironakaJob.Input.class,
                    HironakaJob.Output.class,
                    """
                    {"group": {"name": "C4"}, "variables": ["a", "b", "c", "d"]}""",
                    HironakaJob.Input::normalised)
            .withText(StructureTexts::hironaka);

    public static final Kind<PresentationJob.Input, PresentationJob.Output> PRESENTATION = Kind.of(
                    "invariants.presentation",
                    "Minimal generators, their minimal relations, and the Betti numbers of the resolution",
                    PresentationJob.Input.class,
                    PresentationJob.Output.class,
                    """
                    {"group": {"diagonal": {"orders": [7], "weights": [[1, 3]]}}, "variables": ["x", "y"], "betti": true}""",
                    PresentationJob.Input::normalised)
            .withText(StructureTexts::presentation);

    public static final Kind<CompleteJob.Input, CompleteJob.Output> COMPLETE = Kind.of(
                    "invariants.complete",
                    "Whether some invariants generate the ring, and which are missing",
                    CompleteJob.Input.class,
                    CompleteJob.Output.class,
                    """
                    {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "polynomials": ["x^4 + y^4", "x^2*y^2"]}""",
                    CompleteJob.Input::normalised)
            .withText(StructureTexts::complete);

    public static final Kind<RewriteJob.Input, RewriteJob.Output> REWRITE = Kind.of(
                    "invariants.rewrite",
                    "An invariant as a polynomial in the generators",
                    RewriteJob.Input.class,
                    RewriteJob.Output.class,
                    """
                    {"group": {"matrices": [[["I", "0"], ["0", "-I"]], [["0", "1"], ["-1", "0"]]]}, "polynomial": "x^12 + y^12 + x^9*y - x*y^9"}""",
                    RewriteJob.Input::normalised)
            .withText(StructureTexts::rewrite);

    public static final Kind<CovariantsJob.Input, CovariantsJob.Output> COVARIANTS = Kind.of(
                    "invariants.covariants",
                    "Semi-invariants and equivariant maps, as a module over the invariants",
                    CovariantsJob.Input.class,
                    CovariantsJob.Output.class,
                    """
                    {"group": {"matrices": [[["0", "-1"], ["1", "0"]]]},
                     "target": [[["0", "-1"], ["1", "0"]]], "variables": ["x", "y"]}""",
                    CovariantsJob.Input::normalised)
            .withText(StructureTexts::covariants);

    public static final Kind<SymmetricJob.Input, SymmetricJob.Output> SYMMETRIC = Kind.of(
                    "invariants.symmetric",
                    "A symmetric polynomial in the elementary, power-sum or complete basis",
                    SymmetricJob.Input.class,
                    SymmetricJob.Output.class,
                    """
                    {"polynomial": "((x - y)*(x - z)*(y - z))^2"}""",
                    SymmetricJob.Input::normalised)
            .withText(StructureTexts::symmetric);

    public static final List<Kind<?, ?>> ALL =
            List.of(HIRONAKA, PRESENTATION, COMPLETE, REWRITE, COVARIANTS, SYMMETRIC);

    private StructureKinds() {}
}
