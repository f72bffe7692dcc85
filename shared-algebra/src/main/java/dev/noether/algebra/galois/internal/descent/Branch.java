package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.galois.internal.invariant.Invariant;
import dev.noether.algebra.galois.internal.invariant.PointSets;
import dev.noether.algebra.galois.internal.invariant.TermNotation;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.internal.TableFile;
import dev.noether.algebra.group.internal.TransitiveTable;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A group of the table with one class of its maximal transitive subgroups. Invariant, cosets and sets are in the
 * subgroup's own numbering of the points; they are made when first needed and kept for all polynomials.
 */
final class Branch {
    private static final int LONG_PROOF_INDEX = 100;
    private static final TableFile FILE = new TableFile(Branch.class, "invariants.txt");
    private static final AtomicReferenceArray<List<Branch>> BRANCHES = new AtomicReferenceArray<>(FILE.rowCount());

    private final TabledGroup group;
    private final TabledGroup subgroup;
    private final Permutation embedding;
    private final String seed;
    private final int set;
    private final List<Integer> family;
    private @Nullable Invariant invariant;
    private @Nullable List<Permutation> cosets;
    private @Nullable List<Integer> familyUnderGroup;

    private Branch(TabledGroup group, TransitiveGroup.Embedding embedding, String entry) {
        int slash = entry.indexOf('/');
        this.group = group;
        this.subgroup = TabledGroup.get(group.degree(), embedding.subgroup().number());
        this.embedding = embedding.renaming();
        this.seed = slash < 0 ? entry : entry.substring(0, slash);
        this.set = slash < 0 ? 0 : Integer.parseInt(entry.substring(slash + 1), 16);
        this.family = set == 0 ? List.of() : Orbit.of(set, subgroup.group().generators(), PointSets::image);
    }

    /** In the order to try them: by falling order, but those with a long proof last. */
    static List<Branch> from(TabledGroup group) {
        int row = TransitiveTable.row(group.degree(), group.number());
        if (BRANCHES.get(row) == null) {
            List<String> columns = FILE.columns(row);
            List<Branch> branches = new ArrayList<>();
            for (TransitiveGroup.Embedding embedding : group.listed().maximalTransitiveSubgroups()) {
                branches.add(new Branch(group, embedding, columns.get(branches.size() + 1)));
            }
            branches.sort(Comparator.comparing(Branch::hasLongProof));
            BRANCHES.compareAndSet(row, null, List.copyOf(branches));
        }
        return BRANCHES.get(row);
    }

    TabledGroup group() {
        return group;
    }

    TabledGroup subgroup() {
        return subgroup;
    }

    /** From the subgroup's numbering of the points to the group's. */
    Permutation embedding() {
        return embedding;
    }

    long index() {
        return group.order().longValueExact() / subgroup.order().longValueExact();
    }

    synchronized Invariant invariant() {
        if (invariant == null) {
            invariant = new Invariant(subgroup.listed(), TermNotation.decode(seed));
        }
        return invariant;
    }

    /** One element of each coset, the identity first. Only for an index that can be listed. */
    synchronized List<Permutation> cosets() {
        if (cosets == null) {
            cosets = Orbit.of(Permutation.identity(group.degree()), groupGenerators(), this::moveCoset);
        }
        return cosets;
    }

    /** The action on cosets of the subgroup, each named by its least element. */
    Permutation moveCoset(Permutation coset, Permutation element) {
        return subgroup.group().leastInCoset(coset.then(element));
    }

    boolean hasSetFamily() {
        return set != 0;
    }

    /** Whether the family is a system of blocks. */
    boolean hasBlocks() {
        return family.size() * Integer.bitCount(set) == group.degree();
    }

    /** Whether proving an inclusion takes the roots to hundreds of times the precision that suggests it. */
    boolean hasLongProof() {
        return index() > LONG_PROOF_INDEX && !hasBlocks();
    }

    /** An orbit of the subgroup on sets of points, as bits, that the group does not keep; or none. */
    List<Integer> family() {
        return family;
    }

    /** The orbit of the group that holds the family. */
    synchronized List<Integer> familyUnderGroup() {
        if (familyUnderGroup == null) {
            familyUnderGroup = Orbit.of(set, groupGenerators(), PointSets::image);
        }
        return familyUnderGroup;
    }

    private List<Permutation> groupGenerators() {
        return group.group().conjugate(embedding.inverse()).generators();
    }
}
