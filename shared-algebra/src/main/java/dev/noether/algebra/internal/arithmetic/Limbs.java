package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;

/** Integers as arrays of 32-bit digits in two's complement, the least significant first. */
public final class Limbs {
    private Limbs() {}

    /** The digits of a number that is not negative and fits the length. */
    public static int[] of(BigInteger value, int length) {
        byte[] bytes = value.toByteArray();
        int[] limbs = new int[length];
        int at = bytes.length;
        int limb = 0;
        for (; at >= Integer.BYTES; at -= Integer.BYTES) {
            limbs[limb++] = bytes[at - 4] << 24
                    | (bytes[at - 3] & 0xFF) << 16
                    | (bytes[at - 2] & 0xFF) << 8
                    | (bytes[at - 1] & 0xFF);
        }
        for (int i = 0; i < at && limb < length; i++) {
            limbs[limb] = limbs[limb] << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return limbs;
    }

    /** The number, not negative, that the first digits make. */
    public static BigInteger toBigInteger(int[] limbs, int length) {
        return new BigInteger(1, bytes(limbs, length));
    }

    /** The number that the first digits make, with the top bit as its sign. */
    public static BigInteger toSignedBigInteger(int[] limbs, int length) {
        return new BigInteger(bytes(limbs, length));
    }

    private static byte[] bytes(int[] limbs, int length) {
        byte[] bytes = new byte[length * Integer.BYTES];
        for (int i = 0, at = bytes.length; i < length; i++, at -= Integer.BYTES) {
            bytes[at - 4] = (byte) (limbs[i] >> 24);
            bytes[at - 3] = (byte) (limbs[i] >> 16);
            bytes[at - 2] = (byte) (limbs[i] >> 8);
            bytes[at - 1] = (byte) limbs[i];
        }
        return bytes;
    }
}
