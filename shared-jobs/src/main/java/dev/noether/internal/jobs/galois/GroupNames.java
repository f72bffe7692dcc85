package dev.noether.internal.jobs.galois;

import dev.noether.algebra.group.TransitiveGroups;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the transitive groups are called as abstract groups. Dn has order 2n. */
public final class GroupNames {
    private static final Map<String, String> STRUCTURES = readStructures();

    /** Each row names one group, first as the table of structures does. */
    private static final String SYNONYMS =
            """
            C1 = S1 = trivial
            C2 = S2
            C3 = A3
            C2^2 = V4 = D2 = Klein = Klein four = Klein 4 = Vierergruppe
            C6 = C2 x C3
            S3 = D3 = GL(2,2) = SL(2,2) = PSL(2,2)
            D4 = C2 wr C2
            Q8 = quaternion = Dic2
            A4 = PSL(2,3) = tetrahedral
            D6 = C2 x S3
            Dic3 = Q12 = C3 : C4
            SD16 = QD16 = semidihedral = quasidihedral
            OD16 = M16 = M4(2)
            C3 wr C2 = C3 x S3
            F20 = F5 = AGL(1,5) = C5 : C4
            F21 = C7 : C3
            S4 = PGL(2,3) = octahedral
            SL(2,3) = 2T = binary tetrahedral
            C2 wr C3 = C2 x A4
            F42 = F7 = AGL(1,7) = C7 : C6
            C2 wr S3 = C2 x S4 = W(B3)
            F55 = C11 : C5
            AGL(1,8) = F56 = F8
            A5 = PSL(2,5) = PSL(2,4) = SL(2,4) = icosahedral
            AGL(1,9) = F72 = F9
            PSU(3,2) = M9
            F110 = F11 = AGL(1,11)
            S5 = PGL(2,5)
            F156 = F13 = AGL(1,13)
            PSL(3,2) = PSL(2,7) = GL(3,2) = SL(3,2)
            A6 = PSL(2,9)
            C2 wr S4 = W(B4)
            PSL(2,8) = SL(2,8)
            PSL(3,3) = SL(3,3)
            A8 = PSL(4,2) = GL(4,2) = SL(4,2)
            """;

    private static final Pattern DECORATION = Pattern.compile("\\\\(?:math|operator)\\w+|group|[-\\s_{}$\\\\]");
    private static final Pattern LINEAR = Pattern.compile("(?<=[a-z]l)(\\d)\\((?:f|gf)?(\\d+)\\)");
    private static final Pattern POWER = Pattern.compile("([a-z]+\\d+)\\^([2-9])");

    private GroupNames() {}

    /** Such as {@code C2 wr S3}; a colon is a split extension and a full stop one that does not split. */
    public static Optional<String> structure(String label) {
        return Optional.ofNullable(STRUCTURES.get(label));
    }

    /** The group's page in the L-functions and Modular Forms Database. */
    public static String lmfdb(String label) {
        return "https://www.lmfdb.org/GaloisGroup/" + label;
    }

    /** The label itself, or the labels of all actions of the group that has this name. */
    public static List<String> labelsOf(String typed) {
        String label = typed.strip().toUpperCase(Locale.ROOT);
        if (STRUCTURES.containsKey(label) || label.matches("(1[6-9]|2[0-3])T\\d{1,4}")) {
            return List.of(label);
        }
        return Index.LABELS.getOrDefault(Index.canonical(typed), List.of());
    }

    /** The name of the permutation group in the library's table, which may be its label. */
    public static String familiarName(String label) {
        int t = label.indexOf('T');
        int degree = Integer.parseInt(label.substring(0, t));
        return degree > TransitiveGroups.maxDegree()
                ? label
                : TransitiveGroups.get(degree, Integer.parseInt(label.substring(t + 1)))
                        .name();
    }

    /** Built only when a name is looked up. */
    private static final class Index {
        private static final Map<String, String> FIRST_NAMES = firstNames();
        private static final Map<String, List<String>> LABELS = STRUCTURES.keySet().stream()
                .collect(Collectors.groupingBy(
                        label -> canonical(structure(label).orElseThrow())));

        private static Map<String, String> firstNames() {
            Map<String, String> first = new HashMap<>();
            for (String row : SYNONYMS.lines().toList()) {
                List<String> names =
                        Stream.of(row.split(" = ", -1)).map(GroupNames::key).toList();
                names.forEach(name -> first.put(name, names.get(0)));
            }
            return first;
        }

        static String canonical(String name) {
            return FIRST_NAMES.getOrDefault(key(name), key(name));
        }
    }

    /** The same for all spellings of a name, and for all orders of the factors of a direct product. */
    private static String key(String name) {
        String signs = name.replace("×", "x")
                .replace("\\times", "x")
                .replace("≀", "wr")
                .replace("⋊", ":");
        String plain = DECORATION
                .matcher(Normalizer.normalize(signs.replace("\\rtimes", ":"), Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        String usual = LINEAR.matcher(plain).replaceAll("($1,$2)").replaceAll("z/?(\\d+)z?", "c$1");
        return Set.of(":", ".", "wr", "(").stream().anyMatch(usual::contains) ? usual : sortedFactors(usual);
    }

    private static String sortedFactors(String product) {
        List<String> factors = new ArrayList<>();
        for (String factor : product.split("[x*]", -1)) {
            Matcher power = POWER.matcher(factor);
            factors.addAll(
                    power.matches()
                            ? Collections.nCopies(Integer.parseInt(power.group(2)), power.group(1))
                            : List.of(factor));
        }
        return factors.stream().sorted().collect(Collectors.joining("x"));
    }

    private static Map<String, String> readStructures() {
        try (InputStream table = GroupNames.class.getResourceAsStream("group-structures.txt")) {
            Map<String, String> structures = new LinkedHashMap<>();
            for (String row :
                    new String(Objects.requireNonNull(table).readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int gap = row.indexOf(' ');
                if (gap > 0 && !row.startsWith("#")) {
                    structures.put(row.substring(0, gap), row.substring(gap + 1));
                }
            }
            return structures;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
