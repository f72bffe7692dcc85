package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.group.internal.CycleTypes;
import dev.noether.algebra.group.internal.TableRow;
import dev.noether.algebra.group.internal.TransitiveTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A transitive group with what the table holds about it for the descent. */
public final class TabledGroup {
    /** A conjugacy class; the rank is that of its cycle type, see {@link CycleTypes#rank}. */
    public record ConjugacyClass(Permutation element, int rank, long size) {}

    private static final AtomicReferenceArray<TabledGroup> GROUPS =
            new AtomicReferenceArray<>(TransitiveTable.rowCount());

    private final TransitiveGroup listed;
    private final BigInteger cycleTypes;
    private final List<ConjugacyClass> classes = new ArrayList<>();

    private TabledGroup(int degree, int number) {
        listed = TransitiveGroups.get(degree, number);
        TableRow row = TransitiveTable.get(degree, number);
        cycleTypes = row.cycleTypes();
        for (TableRow.Conjugates conjugates : row.classes()) {
            Permutation element = Permutation.of(conjugates.element());
            classes.add(new ConjugacyClass(element, CycleTypes.rank(element.cycleType()), conjugates.size()));
        }
    }

    public static TabledGroup get(int degree, int number) {
        int place = TransitiveTable.row(degree, number);
        if (GROUPS.get(place) == null) {
            GROUPS.compareAndSet(place, null, new TabledGroup(degree, number));
        }
        return GROUPS.get(place);
    }

    public TransitiveGroup listed() {
        return listed;
    }

    int degree() {
        return listed.degree();
    }

    int number() {
        return listed.number();
    }

    String label() {
        return listed.label();
    }

    BigInteger order() {
        return listed.order();
    }

    PermutationGroup group() {
        return listed.group();
    }

    /** Whether this is Sn or An, which are the last groups of their degree. */
    boolean isGiant() {
        return number() >= TransitiveTable.count(degree()) - 1;
    }

    /** Whether some element has the cycle type of this {@linkplain CycleTypes#rank rank}. */
    public boolean hasCycleType(int rank) {
        return cycleTypes.testBit(rank);
    }

    /** The conjugacy classes, if this is a maximal subgroup of Sn or An other than An; else none. */
    public List<ConjugacyClass> conjugacyClasses() {
        return classes;
    }

    @Override
    public String toString() {
        return label();
    }
}
