package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification.Step;
import dev.noether.algebra.galois.internal.invariant.Invariant;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/** Puts the findings of a descent into words, all in one numbering of the roots. */
final class Narrator {
    private static final int MOST_PRINTED_BITS = 160;

    private final Permutation rootToVariable;
    private final Substitution substitution;

    Narrator(Permutation rootToVariable, Substitution substitution) {
        this.rootToVariable = rootToVariable;
        this.substitution = substitution;
    }

    /** A finding that needs no roots: a cycle type or the discriminant. */
    static Step tell(String group, String subgroup, Finding finding) {
        if (finding instanceof Finding.ForeignCycleType foreign) {
            String reason = describe(foreign.factorisation()) + ", a cycle type that " + subgroup + " lacks";
            return new Step(group, subgroup, null, false, reason);
        }
        boolean square = Parity.isEven(finding);
        String reason = "the discriminant, the invariant's square, is " + (square ? "a square" : "not a square");
        return new Step(group, subgroup, "the product of all xi - xj with i < j", square, reason);
    }

    static String describe(ModularFactorisation factorisation) {
        return "modulo " + factorisation.prime() + " the factors have degrees " + describe(factorisation.cycleType());
    }

    static String describe(List<Integer> cycleType) {
        StringJoiner text = new StringJoiner("+");
        for (int length : cycleType) {
            text.add(Integer.toString(length));
        }
        return text.toString();
    }

    Step tell(Branch branch, Finding finding) {
        String group = branch.group().label();
        String subgroup = branch.subgroup().label();
        if (finding instanceof Finding.Inclusion inclusion) {
            Invariant.Description invariant = invariant(branch, inclusion.numbering());
            BigInteger value = invariant.negated() ? inclusion.value().negate() : inclusion.value();
            String reason = "at " + arguments(inclusion) + " its value is " + number(value) + proof(branch)
                    + (inclusion.proof() == Proof.PROVED ? "" : ", at a precision too short for a proof");
            return new Step(group, subgroup, invariant.text(), true, reason);
        }
        if (finding instanceof Finding.NoCoset none) {
            String frobenius = " the Frobenius element at " + none.prime();
            if (none.shortCosets() == 0) {
                return new Step(group, subgroup, null, false, "no conjugate of the subgroup holds" + frobenius);
            }
            String reason = "of the " + branch.index() + " cosets," + frobenius + " fixes " + none.shortCosets()
                    + ", and none of those gives a simple integer root of the resolvent";
            return new Step(group, subgroup, invariant(branch, none.numbering()).text(), false, reason);
        }
        return tell(group, subgroup, finding);
    }

    private Invariant.Description invariant(Branch branch, Permutation numbering) {
        return branch.invariant().describe(numbering.then(rootToVariable));
    }

    private String arguments(Finding.Inclusion inclusion) {
        return substitution.describe()
                + (inclusion.transformation().isIdentity()
                        ? ""
                        : " under x -> " + inclusion.transformation() + " (a Tschirnhaus transformation)");
    }

    static String number(BigInteger value) {
        return value.bitLength() <= MOST_PRINTED_BITS
                ? value.toString()
                : "an integer of " + value.bitLength() + " bits";
    }

    private static String proof(Branch branch) {
        if (!branch.hasSetFamily()) {
            return ", a simple root of the resolvent of degree " + branch.index();
        }
        return branch.hasBlocks()
                ? "; a subfield of degree " + branch.family().size() + " confirms it"
                : "; a factor of degree " + branch.family().size() + " of the resolvent for "
                        + branch.familyUnderGroup().size() + " sums of "
                        + Integer.bitCount(branch.family().get(0)) + " roots confirms it";
    }
}
