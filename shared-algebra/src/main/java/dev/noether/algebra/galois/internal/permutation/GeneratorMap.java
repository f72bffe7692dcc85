package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.internal.Bijection;
import dev.noether.algebra.group.internal.StabiliserChain;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Sends the generators of a quotient G/N to other permutations, and follows them through a stabiliser chain of G. The map
 * is a homomorphism exactly if every relator has the identity for its image.
 */
final class GeneratorMap {
    private record Pair(Permutation element, Permutation shadow) implements Bijection<Pair> {
        @Override
        public int image(int point) {
            return element.image(point);
        }

        @Override
        public Pair then(Pair next) {
            return new Pair(element.then(next.element), shadow.then(next.shadow));
        }

        @Override
        public Pair inverse() {
            return new Pair(element.inverse(), shadow.inverse());
        }
    }

    private final Permutation identity;
    private final StabiliserChain<Pair> chain;

    private GeneratorMap(Group normal, int imageDegree) {
        Permutation unit = Permutation.identity(normal.degree());
        identity = Permutation.identity(imageDegree);
        chain = new StabiliserChain<>(unit.images(), new Pair(unit, identity));
        normal.generators().forEach(element -> chain.add(new Pair(element, identity)));
    }

    static GeneratorMap of(
            Group normal,
            List<Permutation> generators,
            List<Permutation> images,
            int imageDegree,
            Consumer<Permutation> relators) {
        GeneratorMap map = new GeneratorMap(normal, imageDegree);
        for (int i = 0; i < generators.size(); i++) {
            map.chain.add(new Pair(generators.get(i), images.get(i)), residue -> relators.accept(residue.shadow));
        }
        return map;
    }

    Permutation image(Permutation element) {
        return Objects.requireNonNull(chain.sift(new Pair(element, identity)))
                .shadow
                .inverse();
    }
}
