package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.internal.TransitiveTable;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stauduhar's descent (1973) for an irreducible polynomial of a degree in the table: from Sn, move to a maximal transitive
 * subgroup that holds the Galois group until none does.
 */
public final class Descent {
    /** Up to this degree no step is left unproved. */
    private static final int ALWAYS_PROVED = 11;

    private record Decision(Branch branch, Finding finding) {}

    private final FrobeniusSample sample;
    private final Progress progress;
    private final boolean mustProve;
    private final List<Decision> decisions = new ArrayList<>();
    private final CycleTypeSieve sieve;
    private ModularFactorisation prime;
    private @Nullable PadicRoots roots;
    private TabledGroup group;
    /** Maps the points of the group to the roots so that the group holds the Galois group. */
    private Permutation numbering;

    private Proof proof = Proof.PROVED;

    private Descent(FrobeniusSample sample, boolean certify, Progress progress) {
        int n = sample.degree();
        this.sample = sample;
        this.progress = progress;
        this.mustProve = certify || n <= ALWAYS_PROVED;
        this.group = TabledGroup.get(n, TransitiveTable.count(n));
        this.numbering = Permutation.identity(n);
        this.sieve = new CycleTypeSieve(sample);
        this.prime = sample.get(0);
    }

    public static Descent run(FrobeniusSample irreducible, boolean certify, Progress progress) {
        Descent descent = new Descent(irreducible, certify, progress);
        if (!descent.descendToAffineGroup()) {
            descent.decideParity();
            descent.usePrimeFor(openBranches(descent.group));
        }
        while (descent.descend()) {
            progress.report("the Galois group lies in " + descent.group.label());
        }
        return descent;
    }

    /** The group alone, found on the smallest roots that shifting, scaling and inverting give. */
    public static Identification identify(FrobeniusSample irreducible, boolean certify, Progress progress) {
        Substitution substitution = Substitution.shrinking(irreducible.polynomial());
        FrobeniusSample sample = substitution.isPlain()
                ? irreducible
                : new FrobeniusSample(substitution.roots().polynomial(), progress);
        return run(sample, certify, progress).identification(substitution);
    }

    /** The result, with the roots renumbered so that the Galois group is the group as tabled. */
    private Identification identification(Substitution substitution) {
        Narrator narrator = new Narrator(numbering.inverse(), substitution);
        List<Identification.Step> steps = new ArrayList<>();
        for (Decision decision : decisions) {
            steps.add(narrator.tell(decision.branch, decision.finding));
        }
        return Identification.of(group.listed(), steps, proof);
    }

    /** The Galois group as it permutes {@link #roots()}. */
    public PermutationGroup onRoots() {
        return group.group().conjugate(numbering);
    }

    public PadicRoots roots() {
        if (roots == null) {
            roots = new PadicRoots(sample.polynomial(), prime, progress);
        }
        return roots;
    }

    /** In degree 11 and 13 an even solvable group would otherwise be reached through M11 or PSL(3,3), at far more cost. */
    private boolean descendToAffineGroup() {
        for (Branch branch : openBranches(group)) {
            if (branch.hasLongProof() && Primes.isPrime(group.degree())) {
                usePrimeFor(List.of(branch));
                Finding finding = decide(branch);
                return finding instanceof Finding.Inclusion && follow(branch, finding);
            }
        }
        return false;
    }

    private void decideParity() {
        if (group.degree() > 2) {
            Branch alternating = Branch.from(group).get(0);
            Finding parity = Parity.decide(sample, progress);
            decisions.add(new Decision(alternating, parity));
            group = Parity.isEven(parity) ? alternating.subgroup() : group;
        }
    }

    /** Only while the group is Sn or An, in which the numbering of the roots does not matter. */
    private void usePrimeFor(List<Branch> branches) {
        prime = sieve.choosePrime(branches);
        roots = null;
    }

    private boolean descend() {
        for (Branch branch : openBranches(group)) {
            if (follow(branch, decide(branch))) {
                return true;
            }
        }
        return false;
    }

    private Finding decide(Branch branch) {
        ModularFactorisation witness = sieve.witnessAgainst(branch.subgroup());
        return witness != null
                ? new Finding.ForeignCycleType(witness)
                : new InclusionSearch(roots(), mustProve, progress).decide(branch, numbering);
    }

    /** Records the finding, and moves to the subgroup if that holds the Galois group. */
    private boolean follow(Branch branch, Finding finding) {
        decisions.add(new Decision(branch, finding));
        if (finding instanceof Finding.Inclusion inclusion) {
            group = branch.subgroup();
            numbering = inclusion.numbering();
            proof = proof.and(inclusion.proof());
            return true;
        }
        return false;
    }

    /** All but An, which the parity has settled. */
    private static List<Branch> openBranches(TabledGroup group) {
        List<Branch> branches = Branch.from(group);
        return !branches.isEmpty() && branches.get(0).subgroup().isGiant()
                ? branches.subList(1, branches.size())
                : branches;
    }
}
