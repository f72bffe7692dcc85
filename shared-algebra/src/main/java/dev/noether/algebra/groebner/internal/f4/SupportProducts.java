package dev.noether.algebra.groebner.internal.f4;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The products of one support, by multiplier. One thread at a time may use it. */
final class SupportProducts {
    final int[] support;
    final MonomialTable multipliers;

    private @Nullable Product[] products = new Product[4];

    SupportProducts(int[] support, Packing packing) {
        this.support = support;
        multipliers = new MonomialTable(packing);
    }

    /** The product for a number in {@link #multipliers}; a new one has no cells worked out. */
    Product product(int multiplier) {
        if (multiplier == products.length) {
            products = Arrays.copyOf(products, 2 * multiplier);
        }
        Product product = products[multiplier];
        if (product == null) {
            product = new Product(support.length);
            products[multiplier] = product;
        }
        return product;
    }

    /** The product for the multiplier divided by a monomial, if that has been asked for. */
    @Nullable
    Product lesser(int multiplier, long[] divisor) {
        int at = multiplier * multipliers.words;
        int lesser = multipliers.packing.divides(divisor, 0, multipliers.packed, at)
                ? multipliers.findQuotient(multipliers.packed, at, divisor, 0)
                : -1;
        return lesser < 0 ? null : products[lesser];
    }
}
