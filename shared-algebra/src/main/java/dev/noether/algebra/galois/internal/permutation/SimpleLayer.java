package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A chief factor N/M at the top of a perfect normal subgroup N of G: copies of a simple group T. Take a subgroup that
 * covers G/N and induces T on each copy. Unless it covers the factor, it meets two copies in a diagonal, or ties one copy
 * to a section of G/N (Aschbacher and Scott 1985). Either is a {@link Link}.
 */
public final class SimpleLayer {
    /**
     * A place for a link: one or two copies, their stabiliser in G, and the section upper/lower that the link complements.
     * The transversal takes the copies to each of their images.
     */
    public record Link(Transversal<Set<Integer>> places, Group stabiliser, Group upper, Group lower) {}

    private static final int LARGEST_SEARCHED_ALTERNATING = 9;
    /** Below this many points, no action of An, n from 10, keeps A(n-1) transitive. */
    private static final int LEAST_HIDDEN_DEGREE = 126;

    private final Group group;
    private final Group normal;
    private final SimpleQuotient simple;
    /** For each copy, the subgroup of N that has it for its quotient. */
    private final List<Group> kernels = new ArrayList<>();

    public SimpleLayer(Group group, Group normal, Progress progress) {
        this.group = group;
        this.normal = normal;
        this.simple = SimpleQuotient.of(normal, progress);
        kernels.add(simple.kernel());
        Orbit.of(0, group.generators(), this::moveCopy);
    }

    public String name() {
        return simple.name() + (kernels.size() == 1 ? "" : "^" + kernels.size());
    }

    public Group lower() {
        return kernels.stream().reduce(Group::intersection).orElseThrow();
    }

    /**
     * The places up to conjugacy, but for those where a link would split an orbit of G on pairs of points.
     *
     * @param points how many points G acts on faithfully
     */
    public List<Link> links(int points) {
        List<Link> links = new ArrayList<>();
        int n = simple.naturalDegree();
        if (n <= LARGEST_SEARCHED_ALTERNATING || points >= LEAST_HIDDEN_DEGREE) {
            links.add(link(Set.of(0), normal, kernels.get(0)));
        }
        for (int j = 1; j < kernels.size() && (n == 0 || n == 6); j++) {
            Set<Integer> pair = Set.of(0, j);
            if (links.stream().noneMatch(link -> link.places.contains(pair))) {
                links.add(link(pair, kernels.get(j), kernels.get(j).intersection(kernels.get(0))));
            }
        }
        return links;
    }

    public Set<Integer> move(Set<Integer> copies, Permutation element) {
        return copies.stream().map(copy -> moveCopy(copy, element)).collect(Collectors.toSet());
    }

    private Link link(Set<Integer> copies, Group upper, Group lower) {
        Transversal<Set<Integer>> places = Transversal.of(group, copies, this::move);
        return new Link(places, places.stabiliser(), upper, lower);
    }

    private int moveCopy(int copy, Permutation element) {
        List<Permutation> images = kernels.get(copy).generators().stream()
                .map(g -> g.conjugate(element))
                .toList();
        for (int j = 0; j < kernels.size(); j++) {
            if (images.stream().allMatch(kernels.get(j)::contains)) {
                return j;
            }
        }
        kernels.add(kernels.get(copy).conjugate(element));
        return kernels.size() - 1;
    }
}
