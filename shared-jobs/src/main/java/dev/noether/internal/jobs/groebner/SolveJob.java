package dev.noether.internal.jobs.groebner;

import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.solve.Approximation;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;
import java.util.Optional;

/** The kind {@code groebner.solve}. */
public final class SolveJob {
    public static final Kind<Input, Output> KIND = Kind.of(
                    "groebner.solve",
                    "The solutions of a polynomial system: counted, exact where they lie in the field, and to certified digits",
                    Input.class,
                    Output.class,
                    """
                    {"polynomials": ["x^2 + y^2 - 4", "x*y - 1"], "digits": 10}""",
                    SolveJob::normalise)
            .withText(SolutionsText::of);

    private static final int DEFAULT_DIGITS = 15;

    public record Input(
            @Doc(value = "The equations", as = Syntax.POLYNOMIAL) List<String> polynomials,
            @Doc(value = "Polynomials that must not vanish at a solution", as = Syntax.POLYNOMIAL)
                    Optional<List<String>> nonzero,
            @Doc("How many significant digits to give over QQ; 15 by default") Optional<Integer> digits,
            @Doc("Whether to list the complex solutions too, over QQ") boolean complex,
            @Doc("Whether to write the solutions in the roots of one polynomial") boolean parametrisation,
            RingInput ring) {
        private Source[] sources() {
            return new Source[] {Source.of("polynomials", polynomials), Source.of("nonzero", nonzero.orElse(List.of()))
            };
        }

        /** The polynomials of a normalised input. */
        public Polynomials<?> read() {
            return Polynomials.reread(ring, sources());
        }
    }

    public record Parametrisation(
            @Doc("The variable of the other fields") String symbol,
            @Doc(value = "A squarefree polynomial with one root for each solution", as = Syntax.SYMBOLIC)
                    String eliminant,
            @Doc(value = "The denominator of every coordinate", as = Syntax.SYMBOLIC) String denominator,
            @Doc(value = "The numerator of each variable", as = Syntax.SYMBOLIC) List<String> numerators) {}

    public record Output(
            RingEcho ring,
            @Doc("That of the set of solutions; -1 if it is empty. Above 0 no other field follows") int dimension,
            @Doc("The number of solutions with multiplicity") Optional<Integer> solutions,
            @Doc("The number of distinct solutions over the algebraic closure") Optional<Integer> count,
            @Doc(value = "The solutions in the field itself, unless it has parameters", as = Syntax.POLYNOMIAL)
                    Optional<List<List<String>>> points,
            @Doc("The number of distinct real solutions, over QQ") Optional<Integer> realCount,
            @Doc(value = "The real solutions, right to one unit in the last digit; 0 is exact", as = Syntax.DECIMAL)
                    Optional<List<List<String>>> real,
            @Doc(value = "All solutions, each coordinate as its real and imaginary part", as = Syntax.DECIMAL)
                    Optional<List<List<List<String>>>> complex,
            @Doc("The symbol of the parametrisation") Optional<List<String>> symbols,
            @Doc("The solutions as numerators over the denominator, at the roots of the eliminant")
                    Optional<Parametrisation> parametrisation,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private SolveJob() {}

    private static Input normalise(Input input) {
        int digits = input.digits().orElse(DEFAULT_DIGITS);
        Refusal.at("/input/digits", () -> Approximation.bitsFor(digits));
        Polynomials<?> read = Polynomials.read(input.ring(), input.sources());
        if (input.complex() && Numbers.asFractions(read.ring().field()).isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    "Complex solutions are found over QQ, not over "
                            + read.ring().field().name()
                            + ". Ask for the parametrisation, or make a number field's generator a variable with its minimal polynomial.",
                    "/input/complex");
        }
        return new Input(
                read.texts("polynomials"),
                Optional.of(read.texts("nonzero")).filter(list -> !list.isEmpty()),
                Optional.of(digits),
                input.complex(),
                input.parametrisation(),
                read.ringInput());
    }
}
