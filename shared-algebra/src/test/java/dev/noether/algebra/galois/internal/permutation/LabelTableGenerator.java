package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroups;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the groups of degree 16 to 23 from standard input. Writes the table of labels to the first file, and the groups,
 * on generators drawn here, to the second; see docs/galois.md.
 */
final class LabelTableGenerator {
    private LabelTableGenerator() {}

    public static void main(String[] files) throws IOException {
        Map<Integer, List<Group>> groups = new TreeMap<>();
        for (int n = 1; n <= TransitiveGroups.maxDegree(); n++) {
            groups.put(
                    n,
                    TransitiveGroups.ofDegree(n).stream()
                            .map(g -> Group.of(g.degree(), g.group().generators()))
                            .toList());
        }
        List<String> drawn =
                new ArrayList<>(List.of("# The transitive groups of degree 16 to 23, written by LabelTableGenerator."));
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    List<Permutation> generators = Permutations.read(line.substring(line.indexOf(' ') + 1));
                    Group group = redrawn(Group.of(generators.get(0).degree(), generators));
                    groups.computeIfAbsent(group.degree(), n -> new ArrayList<>())
                            .add(group);
                    drawn.add(line.substring(0, line.indexOf(' ') + 1) + written(group));
                });
        List<String> rows = new ArrayList<>(List.of(
                "# A key for each transitive group, a row for each degree from 1, written by LabelTableGenerator.",
                "# The labels above degree 15 are those of Hulpke 2005."));
        groups.values().forEach(all -> rows.add(String.join(" ", keys(all))));
        Files.write(Path.of(files[0]), rows);
        Files.write(Path.of(files[1]), drawn);
    }

    private static Group redrawn(Group group) {
        Random random = new Random(group.order().longValue());
        Group drawn = Group.of(group.degree(), List.of());
        while (!drawn.order().equals(group.order())) {
            drawn = drawn.with(List.of(group.random(random), group.random(random)));
        }
        return drawn;
    }

    private static String written(Group group) {
        return group.generators().stream()
                .map(g -> Arrays.stream(g.images())
                        .mapToObj(i -> Character.toString('0' + i))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(","));
    }

    /** A group that no tier sets apart gets a question mark and the number of its twin, which fails the test. */
    private static List<String> keys(List<Group> groups) {
        List<Fingerprint> fingerprints = groups.stream().map(Fingerprint::new).toList();
        String[] keys = new String[groups.size()];
        long[] hashes = new long[groups.size()];
        List<Integer> open = IntStream.range(0, keys.length).boxed().toList();
        for (int tier = 0; tier < Fingerprint.TIERS; tier++) {
            Map<String, List<Integer>> byKey = new HashMap<>();
            for (int k : open) {
                hashes[k] = Fingerprint.mix(hashes[k], fingerprints.get(k).tier(tier));
                byKey.computeIfAbsent(Labels.key(tier, hashes[k]), key -> new ArrayList<>())
                        .add(k);
            }
            byKey.forEach(
                    (key, alike) -> alike.forEach(k -> keys[k] = alike.size() == 1 ? key : "?" + (alike.get(0) + 1)));
            open = open.stream().filter(k -> keys[k].startsWith("?")).toList();
        }
        return List.of(keys);
    }
}
