package dev.noether.algebra.group;

import dev.noether.algebra.group.internal.TableRow;
import dev.noether.algebra.group.internal.TransitiveTable;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A group of the table, made once, when it is first asked for. */
final class ListedGroup implements TransitiveGroup {
    private static final AtomicReferenceArray<ListedGroup> GROUPS =
            new AtomicReferenceArray<>(TransitiveTable.rowCount());

    private final int number;
    private final TableRow row;
    private final BigInteger order;
    private final PermutationGroup group;

    private ListedGroup(int degree, int number) {
        this.number = number;
        row = TransitiveTable.get(degree, number);
        order = row.order();
        group = PermutationGroup.of(
                degree, row.generators().stream().map(Permutation::of).toList());
    }

    static ListedGroup get(int degree, int number) {
        int place = TransitiveTable.row(degree, number);
        if (GROUPS.get(place) == null) {
            GROUPS.compareAndSet(place, null, new ListedGroup(degree, number));
        }
        return GROUPS.get(place);
    }

    @Override
    public int degree() {
        return group.degree();
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String label() {
        return row.label();
    }

    @Override
    public String name() {
        return row.name();
    }

    @Override
    public BigInteger order() {
        return order;
    }

    @Override
    public boolean isSolvable() {
        return row.isSolvable();
    }

    @Override
    public PermutationGroup group() {
        return group;
    }

    @Override
    public List<Embedding> maximalTransitiveSubgroups() {
        return row.subgroups().stream()
                .map(subgroup -> new Embedding(get(degree(), subgroup.number()), Permutation.of(subgroup.renaming())))
                .toList();
    }

    @Override
    public String toString() {
        return label();
    }
}
