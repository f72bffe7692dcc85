package dev.noether.internal.jobs.catalogue;

import java.util.List;

/** The finite subgroups of SL2 that are not cyclic, as groups of unit quaternions. */
final class BinaryGroups {
    /** The quaternion (-1 + i + j + k)/2, of order 3. */
    static final List<List<String>> THIRD_TURN = quaternion("-1", "1", "1", "1");

    static final List<List<String>> QUARTER_TURN = Generators.corner(2, "E(8) 0", "0 E(8)^7");

    private BinaryGroups() {}

    /** Half of a + bi + cj + dk. */
    private static List<List<String>> quaternion(String a, String b, String c, String d) {
        return Generators.corner(
                2,
                "((%s)+(%s)*E(4))/2 ((%s)+(%s)*E(4))/2".formatted(a, b, c, d),
                "(-(%s)+(%s)*E(4))/2 ((%s)-(%s)*E(4))/2".formatted(c, d, a, b));
    }

    /** Of order 4n. */
    static Generators dihedral(int n) {
        String root = "E(" + 2L * n + ")";
        return Generators.of(Generators.corner(2, root + " 0", "0 " + root + "^-1"))
                .and(Generators.corner(2, "0 1", "-1 0"));
    }

    static Generators tetrahedral() {
        return dihedral(2).and(THIRD_TURN);
    }

    static Generators octahedral() {
        return Generators.of(THIRD_TURN).and(QUARTER_TURN);
    }

    /** Klein's generators, which need only fifth roots of unity. */
    static Generators icosahedral() {
        return Generators.of(Generators.corner(2, "E(5)^3 0", "0 E(5)^2"))
                .and(Generators.scaled(
                        "1/sqrt(5)", Generators.corner(2, "E(5)^4-E(5) E(5)^2-E(5)^3", "E(5)^2-E(5)^3 E(5)-E(5)^4")));
    }
}
