package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;

/**
 * An orbit, with an element that takes the seed to each member.
 *
 * @param <T> the type of what the group acts on
 */
public final class Transversal<T> {
    private final Group group;
    private final T seed;
    private final BiFunction<T, Permutation, T> action;
    private final Map<T, Permutation> elements = new LinkedHashMap<>();

    private Transversal(Group group, T seed, BiFunction<T, Permutation, T> action) {
        this.group = group;
        this.seed = seed;
        this.action = action;
        elements.put(seed, Permutation.identity(group.degree()));
        Orbit.of(seed, group.generators(), (member, generator) -> {
            T image = action.apply(member, generator);
            if (!elements.containsKey(image)) {
                elements.put(image, to(member).then(generator));
            }
            return image;
        });
    }

    public static <T> Transversal<T> of(Group group, T seed, BiFunction<T, Permutation, T> action) {
        return new Transversal<>(group, seed, action);
    }

    /** The orbit of one right coset of a subgroup; cosets are named by their least elements. */
    public static Transversal<Permutation> ofCoset(Group group, Group subgroup, Permutation coset) {
        return of(group, subgroup.leastInCoset(coset), (name, g) -> subgroup.leastInCoset(name.then(g)));
    }

    /** One element of each right coset, the identity first. */
    public static List<Permutation> cosets(Group group, Group subgroup) {
        return ofCoset(group, subgroup, Permutation.identity(group.degree())).members();
    }

    public int size() {
        return elements.size();
    }

    public boolean contains(T member) {
        return elements.containsKey(member);
    }

    public List<T> members() {
        return List.copyOf(elements.keySet());
    }

    public List<Permutation> elements() {
        return List.copyOf(elements.values());
    }

    public Permutation to(T member) {
        return Objects.requireNonNull(elements.get(member));
    }

    public Group stabiliser() {
        if (size() == 1) {
            return group;
        }
        Random random = new Random(0);
        return Group.ofRandomElements(group.degree(), group.order().divide(BigInteger.valueOf(size())), () -> {
            Permutation element = group.random(random);
            return element.then(to(action.apply(seed, element)).inverse());
        });
    }
}
