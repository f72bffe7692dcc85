package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integers nearest to zero with given residues. A few primes go by Garner's method on words, which is quadratic; more
 * are halved along a product tree, so that the work is in few long products (Borodin and Moenck 1974).
 */
public final class ChineseRemainders {
    private static final int MOST_PRIMES_ON_WORDS = 160;

    private final List<Modulus> moduli;
    private final Node root;

    /** Some consecutive primes and their product. */
    private static final class Node {
        final int from;
        final int to;
        final BigInteger product;
        final List<Node> halves;

        @Nullable
        MixedRadix leaf;

        Node(List<Modulus> moduli, int from, int to) {
            this.from = from;
            this.to = to;
            int middle = (from + to) / 2;
            halves = to - from <= MOST_PRIMES_ON_WORDS
                    ? List.of()
                    : List.of(new Node(moduli, from, middle), new Node(moduli, middle, to));
            product = halves.isEmpty()
                    ? moduli.subList(from, to).stream()
                            .map(modulus -> BigInteger.valueOf(modulus.prime()))
                            .reduce(BigInteger.ONE, BigInteger::multiply)
                    : halves.get(0).product.multiply(halves.get(1).product);
        }

        /** The sum over the leaves of each one's value times the product of the others' primes. */
        BigInteger sum(int at) {
            return leaf != null
                    ? leaf.get(at)
                    : halves.get(0)
                            .sum(at)
                            .multiply(halves.get(1).product)
                            .add(halves.get(1).sum(at).multiply(halves.get(0).product));
        }
    }

    /** For {@code factor} times the residues, which have a row for each modulus. An instance is for one thread. */
    public ChineseRemainders(List<Modulus> moduli, int[][] residues, BigInteger factor) {
        this.moduli = moduli;
        root = new Node(moduli, 0, residues.length);
        prepare(root, residues, factor, BigInteger.ONE);
    }

    /** The cofactor is the product of all other primes, modulo the node's. */
    private void prepare(Node node, int[][] residues, BigInteger factor, BigInteger cofactor) {
        if (node.halves.isEmpty()) {
            BigInteger scale = cofactor.equals(BigInteger.ONE)
                    ? factor
                    : factor.multiply(cofactor.modInverse(node.product)).mod(node.product);
            node.leaf = new MixedRadix(
                    moduli.subList(node.from, node.to), Arrays.copyOfRange(residues, node.from, node.to), scale);
            return;
        }
        for (int side = 0; side < 2; side++) {
            BigInteger own = node.halves.get(side).product;
            prepare(
                    node.halves.get(side),
                    residues,
                    factor.mod(own),
                    cofactor.mod(own)
                            .multiply(node.halves.get(1 - side).product)
                            .mod(own));
        }
    }

    /** That of all the primes. */
    public BigInteger product() {
        return root.product;
    }

    public BigInteger get(int at) {
        return root.halves.isEmpty() ? root.sum(at) : centred(root.sum(at), root.product);
    }

    /** The integer is at most two to this power in size, and not much less. This is cheaper than the integer itself. */
    public int boundOnBits(int at) {
        return root.leaf != null ? root.leaf.boundOnBits(at) : get(at).bitLength();
    }

    /** The residue nearest to zero. */
    public static BigInteger centred(BigInteger value, BigInteger modulus) {
        BigInteger residue = value.mod(modulus);
        return residue.compareTo(modulus.shiftRight(1)) > 0 ? residue.subtract(modulus) : residue;
    }
}
