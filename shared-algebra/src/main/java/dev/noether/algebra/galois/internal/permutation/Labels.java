package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.internal.TableFile;
import java.util.List;

/** The standard labels nTk of the transitive groups up to degree 23. */
public final class Labels {
    public static final int MAX_DEGREE = 23;

    /** Row n - 1 has a key for each group of degree n, in order: the first tier that sets it apart, and its hashes so far. */
    static final TableFile FILE = new TableFile(Labels.class, "labels.txt");

    private Labels() {}

    public static int count(int degree) {
        return FILE.columns(degree - 1).size();
    }

    /** The k of a transitive group's label nTk. */
    public static int number(Group group, Progress progress) {
        List<String> keys = FILE.columns(group.degree() - 1);
        Fingerprint fingerprint = new Fingerprint(group);
        long hash = 0;
        for (int tier = 0; tier < Fingerprint.TIERS; tier++) {
            progress.checkpoint();
            hash = Fingerprint.mix(hash, fingerprint.tier(tier));
            if (keys.contains(key(tier, hash))) {
                return keys.indexOf(key(tier, hash)) + 1;
            }
        }
        throw new IllegalStateException("the table has no label for " + group.generators());
    }

    static String key(int tier, long hash) {
        return tier + Long.toString(hash >>> 28, Character.MAX_RADIX);
    }
}
