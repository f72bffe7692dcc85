package dev.noether.internal.jobs.groebner;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.json.Json;
import java.util.List;

/** The kinds that make an ideal from ideals, and {@code groebner.components}. */
public final class IdealOperations {
    public static final Kind<Divided, Output> SATURATE = Kind.of(
                    "groebner.saturate",
                    "The saturation of an ideal by another: its components outside the other's variety",
                    Divided.class,
                    Output.class,
                    """
                    {"polynomials": ["x^2*y", "x*y^2"], "by": ["x", "y"]}""",
                    Divided::normalised)
            .withText(result -> GroebnerText.ideal("Saturation", result));

    public static final Kind<Divided, Output> QUOTIENT = Kind.of(
                    "groebner.quotient",
                    "The quotient of an ideal by another: the polynomials that multiply the other into it",
                    Divided.class,
                    Output.class,
                    """
                    {"polynomials": ["x*z - y^2", "x*w - y*z"], "by": ["x", "y"]}""",
                    Divided::normalised)
            .withText(result -> GroebnerText.ideal("Quotient", result));

    public static final Kind<Pair, Output> INTERSECT = Kind.of(
                    "groebner.intersect",
                    "The intersection of two ideals: the ideal of the union of their varieties",
                    Pair.class,
                    Output.class,
                    """
                    {"polynomials": ["z"], "with": ["x - 1", "y - z"]}""",
                    Pair::normalised)
            .withText(result -> GroebnerText.ideal("Intersection", result));

    public static final Kind<Single, Output> RADICAL = Kind.of(
                    "groebner.radical",
                    "The radical of an ideal: all polynomials that vanish on its variety",
                    Single.class,
                    Output.class,
                    """
                    {"polynomials": ["x^2 + y + z - 1", "x + y^2 + z - 1", "x + y + z^2 - 1"]}""",
                    Single::normalised)
            .withText(result -> GroebnerText.ideal("Radical", result));

    public static final Kind<Single, Components> COMPONENTS = Kind.of(
                    "groebner.components",
                    "The irreducible components of a variety: the minimal primes of an ideal, with dimensions and degrees",
                    Single.class,
                    Components.class,
                    """
                    {"polynomials": ["x*z - y^2", "x*w - y*z"]}""",
                    Single::normalised)
            .withText(GroebnerText::components);

    public record Divided(
            @Doc(value = "The generators of the ideal", as = Syntax.POLYNOMIAL) List<String> polynomials,
            @Doc(value = "The generators of the ideal to divide by", as = Syntax.POLYNOMIAL) List<String> by,
            RingInput ring) {
        private Source[] sources() {
            return new Source[] {Source.of("polynomials", polynomials), Source.of("by", by)};
        }

        private Divided normalised() {
            Polynomials<?> read = Polynomials.read(ring, sources());
            return new Divided(read.texts("polynomials"), read.texts("by"), read.ringInput());
        }

        /** The polynomials of a normalised input. */
        public Polynomials<?> read() {
            return Polynomials.reread(ring, sources());
        }
    }

    public record Pair(
            @Doc(value = "The generators of the ideal", as = Syntax.POLYNOMIAL) List<String> polynomials,
            @Doc(value = "The generators of the other ideal", as = Syntax.POLYNOMIAL) List<String> with,
            RingInput ring) {
        private Source[] sources() {
            return new Source[] {Source.of("polynomials", polynomials), Source.of("with", with)};
        }

        private Pair normalised() {
            Polynomials<?> read = Polynomials.read(ring, sources());
            return new Pair(read.texts("polynomials"), read.texts("with"), read.ringInput());
        }

        /** The polynomials of a normalised input. */
        public Polynomials<?> read() {
            return Polynomials.reread(ring, sources());
        }
    }

    public record Single(
            @Doc(value = "The generators of the ideal, over QQ or GF(p)", as = Syntax.POLYNOMIAL)
                    List<String> polynomials,
            RingInput ring) {
        private Single normalised() {
            Polynomials<?> read = Polynomials.read(ring, Source.of("polynomials", polynomials));
            return new Single(read.texts("polynomials"), read.ringInput());
        }

        /** The polynomials of a normalised input. */
        public Polynomials<?> read() {
            return Polynomials.reread(ring, Source.of("polynomials", polynomials));
        }
    }

    public record Output(
            RingEcho ring,
            @Doc(value = "The reduced Gröbner basis, by ascending leading monomial", as = Syntax.POLYNOMIAL)
                    List<String> basis,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    public record Component(
            @Doc(value = "The reduced Gröbner basis of the prime", as = Syntax.POLYNOMIAL) List<String> basis,
            @Doc("The dimension of its variety") int dimension,
            @Doc("The degree of its variety; a string above 2^53") Json degree) {}

    public record Components(
            RingEcho ring,
            @Doc("The minimal primes over the field, by descending dimension and then ascending degree")
                    List<Component> components,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private IdealOperations() {}
}
