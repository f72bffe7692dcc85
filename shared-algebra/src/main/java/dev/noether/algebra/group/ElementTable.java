package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.orbit.TupleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A group's Cayley graph. An element is its number, with the identity 0, and is stored as the images of a base. */
final class ElementTable {
    static final int MAX_ORDER = 4_000_000;

    private final TupleSet elements;
    private final int generatorCount;

    /** At element * generatorCount + g, the element times generator g. */
    private int[] products;

    /** For each element, the place in {@link #products} where it first occurred. */
    private int[] origins = new int[16];

    ElementTable(List<Permutation> generators, int[] base, Progress progress) {
        generatorCount = generators.size();
        products = new int[origins.length * generatorCount];
        elements = new TupleSet(base.length);
        elements.add(base);
        int[] moved = new int[base.length];
        for (int element = 0; element < size(); element++) {
            progress.checkpoint();
            int[] images = elements.get(element);
            for (int g = 0; g < generatorCount; g++) {
                Permutation generator = generators.get(g);
                for (int i = 0; i < moved.length; i++) {
                    moved[i] = generator.image(images[i]);
                }
                link(element * generatorCount + g, moved);
            }
        }
    }

    static AlgebraException tooLarge() {
        return AlgebraException.tooLarge(
                "This matrix group has more than " + MAX_ORDER
                        + " elements, which would have to be listed. Only permutation, diagonal and reflection groups may be larger.");
    }

    private void link(int place, int[] images) {
        int known = size();
        int product = elements.add(images);
        products[place] = product;
        if (product == known) {
            origins[product] = place;
            if (size() > MAX_ORDER) {
                throw tooLarge();
            }
            if (size() == origins.length) {
                origins = Arrays.copyOf(origins, 2 * size());
                products = Arrays.copyOf(products, Math.multiplyExact(origins.length, generatorCount));
            }
        }
    }

    int size() {
        return elements.size();
    }

    int[] baseImages(int element) {
        return elements.get(element);
    }

    /** The generators whose product is the element. */
    int[] word(int element) {
        int length = 0;
        for (int rest = element; rest != 0; rest = origins[rest] / generatorCount) {
            length++;
        }
        int[] word = new int[length];
        for (int rest = element; rest != 0; rest = origins[rest] / generatorCount) {
            word[--length] = origins[rest] % generatorCount;
        }
        return word;
    }

    int times(int element, int[] word) {
        int product = element;
        for (int generator : word) {
            product = products[product * generatorCount + generator];
        }
        return product;
    }

    /** For each element, the least of its conjugates: the products ge and eg are conjugate, and that is all. */
    int[] classLeaders() {
        int[] leaders = new int[size()];
        Arrays.setAll(leaders, element -> element);
        int[] left = new int[size()];
        for (int g = 0; g < generatorCount; g++) {
            left[0] = products[g];
            for (int element = 1; element < size(); element++) {
                int origin = origins[element];
                left[element] = products[left[origin / generatorCount] * generatorCount + origin % generatorCount];
                int a = leader(leaders, left[element]);
                int b = leader(leaders, products[element * generatorCount + g]);
                leaders[Math.max(a, b)] = Math.min(a, b);
            }
        }
        Arrays.setAll(leaders, element -> leaders[leaders[element]]);
        return leaders;
    }

    private static int leader(int[] leaders, int element) {
        int leader = element;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** The size of each conjugacy class, by its least element. */
    Map<Integer, Long> classSizes() {
        Map<Integer, Long> sizes = new LinkedHashMap<>();
        for (int leader : classLeaders()) {
            sizes.merge(leader, 1L, Long::sum);
        }
        return sizes;
    }

    /** The subgroup that the elements with these words generate, or some part of it with more than limit elements. */
    BitSet closure(List<int[]> words, int limit) {
        BitSet members = new BitSet();
        members.set(0);
        List<Integer> queue = new ArrayList<>(List.of(0));
        for (int next = 0; next < queue.size() && queue.size() <= limit; next++) {
            for (int[] word : words) {
                int product = times(queue.get(next), word);
                if (!members.get(product)) {
                    members.set(product);
                    queue.add(product);
                }
            }
        }
        return members;
    }

    /** The words of some of the elements, which generate the same subgroup as all. */
    List<int[]> generatingWords(int[] members) {
        List<int[]> words = new ArrayList<>();
        BitSet generated = closure(words, 1);
        for (int member : members) {
            if (!generated.get(member)) {
                words.add(word(member));
                generated = closure(words, size());
            }
        }
        return words;
    }

    /** The relations of the largest abelian quotient in which the words are trivial, as exponents of the generators. */
    List<long[]> abelianRelations(List<int[]> trivial) {
        int[][] exponents = new int[size()][];
        exponents[0] = new int[generatorCount];
        TupleSet relations = new TupleSet(generatorCount);
        for (int place = 0; place < size() * generatorCount; place++) {
            int[] path = exponents[place / generatorCount].clone();
            path[place % generatorCount]++;
            int[] known = exponents[products[place]];
            if (known == null) {
                exponents[products[place]] = path;
            } else {
                Arrays.setAll(path, g -> path[g] - known[g]);
                relations.add(path);
            }
        }
        trivial.forEach(word -> relations.add(exponents[times(0, word)]));
        return IntStream.range(0, relations.size())
                .mapToObj(k -> Arrays.stream(relations.get(k)).asLongStream().toArray())
                .toList();
    }
}
