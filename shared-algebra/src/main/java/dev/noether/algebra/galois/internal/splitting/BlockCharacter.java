package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.group.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A homomorphism to Z/p that has a cheap semi-invariant: a sum of multiples of transfers of one order. Where that is p^2,
 * the sum's values are multiples of p and are divided by it. This is how a product of fourth roots is found to be rational.
 */
record BlockCharacter(List<Transfer> transfers, List<Integer> multiples) {
    /** A sum of multiples of characters with one prime. Its value is a polynomial that just the kernel fixes. */
    record Combination(int prime, List<BlockCharacter> characters, List<Integer> multiples) implements Quantity {
        /** The multiples are residues modulo the prime. */
        static Combination of(List<BlockCharacter> characters, int[] multiples) {
            return new Combination(characters.get(0).prime(), used(characters, multiples), nonzero(multiples));
        }

        int of(Permutation element) {
            return IntStream.range(0, characters.size())
                            .map(i -> multiples.get(i) * characters.get(i).of(element))
                            .sum()
                    % prime;
        }

        /** About how many products its value takes. */
        int cost() {
            return characters.stream().mapToInt(BlockCharacter::cost).sum();
        }

        @Override
        public <T> T at(Values<T> values) {
            GroupRingElement<T> product = GroupRingElement.product(IntStream.range(0, characters.size())
                    .mapToObj(i -> characters.get(i).resolvent(values).forMultiple(multiples.get(i)))
                    .toList());
            return values.arithmetic().add(product.coefficients().get(0), values.one());
        }
    }

    /** The multiples are residues modulo the prime. */
    static BlockCharacter of(List<Transfer> transfers, int... multiples) {
        return new BlockCharacter(used(transfers, multiples), nonzero(multiples));
    }

    private static <T> List<T> used(List<T> terms, int[] multiples) {
        return IntStream.range(0, multiples.length)
                .filter(i -> multiples[i] != 0)
                .mapToObj(terms::get)
                .toList();
    }

    private static List<Integer> nonzero(int[] multiples) {
        return Arrays.stream(multiples).filter(m -> m != 0).boxed().toList();
    }

    int prime() {
        return transfers.get(0).prime();
    }

    int cost() {
        return transfers.stream().mapToInt(Transfer::cost).sum();
    }

    int of(Permutation element) {
        int order = transfers.get(0).order();
        int sum = 0;
        for (int i = 0; i < transfers.size(); i++) {
            sum += multiples.get(i) * transfers.get(i).of(element);
        }
        return sum % order / (order / prime());
    }

    int[] valuesOn(List<Permutation> generators) {
        return generators.stream().mapToInt(this::of).toArray();
    }

    private <T> GroupRingElement<T> resolvent(Values<T> values) {
        return GroupRingElement.product(IntStream.range(0, transfers.size())
                        .mapToObj(i -> transfers.get(i).resolvent(values).forMultiple(multiples.get(i)))
                        .toList())
                .onSubgroup(prime());
    }
}
