package dev.noether.algebra.group.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A stabiliser chain whose base is all the points, in a given order (Sims 1970, in the form of Knuth 1991, "Efficient
 * representation of perm groups").
 *
 * @param <P> the type of the elements, which may carry more than their action on the points
 */
public final class StabiliserChain<P extends Bijection<P>> {
    /** The orbit of one base point under the stabiliser of the points before it. */
    public static final class Level<P extends Bijection<P>> {
        private final int point;
        private final List<P> generators = new ArrayList<>();
        private final List<P> transversal = new ArrayList<>();
        /** For each other point of the orbit, the inverse of its transversal element. */
        private List<@Nullable P> backToPoint = List.of();

        private Level(int point, P identity) {
            this.point = point;
            transversal.add(identity);
        }

        public int point() {
            return point;
        }

        /** One element for each point of the orbit, the identity first. */
        public List<P> transversal() {
            return transversal;
        }

        /** An element that takes this point of the orbit to the base point. */
        public @Nullable P backFrom(int image) {
            return image == point ? transversal.get(0) : backToPoint.isEmpty() ? null : backToPoint.get(image);
        }

        private void reach(P element, int degree) {
            if (backToPoint.isEmpty()) {
                backToPoint = new ArrayList<>(Collections.nCopies(degree, null));
            }
            transversal.add(element);
            backToPoint.set(element.image(point), element.inverse());
        }
    }

    private final P identity;
    private final List<Level<P>> levels = new ArrayList<>();

    /** The chain of the trivial group. */
    public StabiliserChain(int[] base, P identity) {
        this.identity = identity;
        for (int point : base) {
            levels.add(new Level<>(point, identity));
        }
    }

    /** Sifts elements of a group until its known order is reached. */
    public static <P extends Bijection<P>> StabiliserChain<P> ofOrder(
            int[] base, P identity, BigInteger order, Supplier<P> elements) {
        StabiliserChain<P> chain = new StabiliserChain<>(base, identity);
        boolean complete = order.equals(BigInteger.ONE);
        while (!complete) {
            complete = chain.absorb(elements.get()) && chain.order().equals(order);
        }
        return chain;
    }

    /** From all the elements of the transversals but the identity. */
    public static <P extends Bijection<P>> StabiliserChain<P> ofTransversals(int[] base, P identity, List<P> elements) {
        StabiliserChain<P> chain = new StabiliserChain<>(base, identity);
        elements.forEach(chain::absorb);
        return chain;
    }

    /** Adds the seeds and all their conjugates, and returns those that were not members by their turn. */
    public List<P> addNormalClosure(List<P> seeds, List<P> conjugators, Runnable checkpoint) {
        List<P> needed = new ArrayList<>();
        for (Deque<P> pending = new ArrayDeque<>(seeds); !pending.isEmpty(); ) {
            checkpoint.run();
            P next = pending.remove();
            if (add(next)) {
                needed.add(next);
                conjugators.forEach(g -> pending.add(g.inverse().then(next).then(g)));
            }
        }
        return needed;
    }

    /** The same group on another base. */
    public StabiliserChain<P> withBase(int[] base) {
        Random random = new Random(0);
        return ofOrder(base, identity, order(), () -> randomElement(random));
    }

    /** The levels at which the base point moves. */
    public List<Level<P>> levels() {
        return levels.stream().filter(level -> level.transversal.size() > 1).toList();
    }

    /** The chain of the stabiliser of the first base point. */
    public StabiliserChain<P> firstStabiliser() {
        StabiliserChain<P> chain = new StabiliserChain<>(new int[] {levels.get(0).point}, identity);
        chain.levels.addAll(levels.subList(1, levels.size()));
        return chain;
    }

    public BigInteger order() {
        BigInteger order = BigInteger.ONE;
        for (Level<P> level : levels) {
            if (level.transversal.size() > 1) {
                order = order.multiply(BigInteger.valueOf(level.transversal.size()));
            }
        }
        return order;
    }

    public boolean contains(P element) {
        return sift(0, element) != null;
    }

    /** A member times the inverse of its word in the transversals, which moves no point; null for any other element. */
    public @Nullable P sift(P element) {
        return sift(0, element);
    }

    /** Enlarges the group by an element, and tells whether it was new. Only for chains built by this method. */
    public boolean add(P element) {
        return add(0, element, residue -> {});
    }

    /** The same, handing over what is left of each relator of the chain's presentation. */
    public void add(P element, Consumer<P> relators) {
        add(0, element, relators);
    }

    public P randomElement(Random random) {
        P element = identity;
        for (Level<P> level : levels) {
            if (level.transversal.size() > 1) {
                element = level.transversal
                        .get(random.nextInt(level.transversal.size()))
                        .then(element);
            }
        }
        return element;
    }

    /** Among the products "an element of the group from this level down, then {@code last}", the least on the base. */
    public P leastInCoset(int depth, P last) {
        P least = last;
        for (Level<P> level : levels.subList(depth, levels.size())) {
            P best = level.transversal.get(0);
            for (P candidate : level.transversal) {
                if (least.image(candidate.image(level.point)) < least.image(best.image(level.point))) {
                    best = candidate;
                }
            }
            least = best.image(level.point) == level.point ? least : best.then(least);
        }
        return least;
    }

    /** Lets what is left of the element stand for one new point of an orbit, if there is one, and closes nothing. */
    private boolean absorb(P element) {
        P residue = element;
        for (Level<P> level : levels) {
            int image = residue.image(level.point);
            P back = level.backFrom(image);
            if (back == null) {
                level.reach(residue, levels.size());
                return true;
            }
            residue = image == level.point ? residue : residue.then(back);
        }
        return false;
    }

    private @Nullable P sift(int depth, P element) {
        P residue = element;
        for (int k = depth; k < levels.size(); k++) {
            Level<P> level = levels.get(k);
            int image = residue.image(level.point);
            if (image != level.point) {
                P back = level.backFrom(image);
                if (back == null) {
                    return null;
                }
                residue = residue.then(back);
            }
        }
        return residue;
    }

    private boolean add(int from, P element, Consumer<P> relators) {
        P residue = sift(from, element);
        if (residue != null) {
            relators.accept(residue);
            return false;
        }
        int depth = from;
        while (levels.get(depth).transversal.size() == 1
                && levels.get(depth).point == element.image(levels.get(depth).point)) {
            levels.get(depth++).generators.add(element);
        }
        Level<P> level = levels.get(depth);
        level.generators.add(element);
        Deque<P> products = new ArrayDeque<>();
        for (P known : level.transversal) {
            products.add(known.then(element));
        }
        while (!products.isEmpty()) {
            P product = products.remove();
            P back = level.backFrom(product.image(level.point));
            if (back == null) {
                level.reach(product, levels.size());
                for (P generator : level.generators) {
                    products.add(product.then(generator));
                }
            } else {
                add(depth + 1, product.then(back), relators);
            }
        }
        return true;
    }
}
