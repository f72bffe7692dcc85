package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.List;

/** The sum of the distinct images of a seed under a group, which that group fixes by construction. */
public final class Invariant {
    /** The invariant in words or symbols, and whether that stands for the negative of what the program computes. */
    public record Description(String text, boolean negated) {}

    /** Longer sums are described, not written out. */
    private static final int MOST_PRINTED_IMAGES = 12;

    private final TransitiveGroup group;
    private final Term seed;
    private final int images;
    private final Term sum;
    private final Program program;

    public Invariant(TransitiveGroup group, Term seed) {
        List<Term> orbit = Orbit.of(seed, group.group().generators(), Term::permute);
        this.group = group;
        this.seed = seed;
        this.images = orbit.size();
        this.sum = Term.sum(orbit);
        this.program = new Program(sum, group.degree());
    }

    public Program program() {
        return program;
    }

    /** For people, with the variables renamed. */
    public Description describe(Permutation renaming) {
        boolean written = images <= MOST_PRINTED_IMAGES;
        Term shown = (written ? sum : seed).permute(renaming);
        String text = written
                ? shown.unsigned().toString()
                : "the sum of the " + images + " images of " + shown.unsigned() + " under " + group.label();
        return new Description(text, shown.isNegated() != program.isNegated());
    }
}
