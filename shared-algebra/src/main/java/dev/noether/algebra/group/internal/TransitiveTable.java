package dev.noether.algebra.group.internal;

/** Reads the table of transitive groups, one row at a time as rows are asked for. */
public final class TransitiveTable {
    public static final int MAX_DEGREE = 15;

    private static final int[] COUNTS = {0, 1, 1, 2, 5, 5, 16, 7, 50, 34, 45, 8, 301, 9, 63, 104};
    private static final TableFile FILE = new TableFile(TransitiveTable.class, "transitive-groups.txt");

    private TransitiveTable() {}

    public static int count(int degree) {
        if (degree < 1 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "the table of transitive groups holds degrees 1 to " + MAX_DEGREE + ", not " + degree);
        }
        return COUNTS[degree];
    }

    public static int rowCount() {
        return FILE.rowCount();
    }

    public static TableRow get(int degree, int number) {
        return new TableRow(FILE.columns(row(degree, number)));
    }

    /** The group's place among all groups, by degree and then number. */
    public static int row(int degree, int number) {
        if (number < 1 || number > count(degree)) {
            throw new IllegalArgumentException("there is no group " + degree + "T" + number + "; degree " + degree
                    + " has " + degree + "T1 to " + degree + "T" + count(degree));
        }
        int row = number - 1;
        for (int lower = 1; lower < degree; lower++) {
            row += COUNTS[lower];
        }
        return row;
    }
}
