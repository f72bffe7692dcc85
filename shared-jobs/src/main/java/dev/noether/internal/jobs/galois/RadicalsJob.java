package dev.noether.internal.jobs.galois;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The records of {@code galois.radicals}. */
public final class RadicalsJob {
    public record Input(
            @Doc(value = "An irreducible polynomial in one variable over QQ", as = Syntax.POLYNOMIAL) String polynomial,
            RingInput ring) {
        /** A result is over a cyclotomic field, so its exports declare one. Roots of unity are radicals anyway. */
        Input normalised() {
            boolean cyclotomic = ring.field()
                    .filter(name -> name.matches("QQ\\(E\\(\\d+\\)\\)"))
                    .isPresent();
            Polynomials<?> read = RationalPolynomials.readUnivariate(
                    cyclotomic ? new RingInput(ring.variables(), Optional.empty(), ring.order()) : ring, polynomial);
            return new Input(read.text("polynomial"), read.ringInput());
        }
    }

    public record Output(
            @Doc("The names of the radicals") List<String> symbols,
            @Doc("The radicals, each in terms of those before it") List<Radical> tower,
            @Doc(value = "A root, for every choice of the radicals", as = Syntax.SYMBOLIC) String root,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    public record Radical(
            @Doc("Its name") String symbol,
            @Doc("The prime exponent with which it gives the radicand") int degree,
            @Doc(value = "A polynomial in the radicals before it", as = Syntax.SYMBOLIC) String radicand,
            @Doc(value = "One value that it can have, as real and imaginary part", as = Syntax.DECIMAL)
                    List<String> value) {}

    private RadicalsJob() {}

    static String text(Output result) {
        List<String> lines = new ArrayList<>(List.of("root: " + result.root));
        for (Radical radical : result.tower) {
            lines.add(radical.symbol + " = (" + radical.radicand + ")^(1/" + radical.degree + ")");
            lines.add("  such as " + complex(radical.value.get(0), radical.value.get(1)));
        }
        return String.join("\n", lines) + "\nproof: proved\n";
    }

    private static String complex(String re, String im) {
        if (im.equals("0") || re.equals("0")) {
            return im.equals("0") ? re : im + "*i";
        }
        return re + (im.startsWith("-") ? " - " + im.substring(1) : " + " + im) + "*i";
    }
}
