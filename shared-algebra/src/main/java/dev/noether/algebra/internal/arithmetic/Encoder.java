package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Writes numbers as bytes, to be hashed, stored or sent. {@link Decoder} reads them in the same order. */
public final class Encoder {
    private byte[] bytes = new byte[256];
    private int length;

    /** Seven bits to a byte, the lowest first, with the sign in the lowest bit. */
    public Encoder number(long value) {
        reserve(Long.BYTES + 2);
        long rest = value << 1 ^ value >> 63;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
        return this;
    }

    public Encoder flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public Encoder numbers(int[] values) {
        number(values.length);
        for (int value : values) {
            number(value);
        }
        return this;
    }

    public Encoder numbers(List<Integer> values) {
        return list(values, value -> number(value));
    }

    /** Four bytes each, which for residues is shorter than {@link #numbers} and far quicker. */
    public Encoder words(int[] values) {
        int size = Math.multiplyExact(values.length, Integer.BYTES);
        number(values.length).reserve(size);
        ByteBuffer.wrap(bytes, length, size).asIntBuffer().put(values);
        length += size;
        return this;
    }

    public Encoder integer(BigInteger value) {
        return bytes(value.toByteArray());
    }

    public Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Encoder bytes(byte[] value) {
        number(value.length);
        reserve(value.length);
        System.arraycopy(value, 0, bytes, length, value.length);
        length += value.length;
        return this;
    }

    public <T> Encoder list(Collection<T> items, Consumer<? super T> write) {
        number(items.size());
        items.forEach(write);
        return this;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.addExact(length + more, length / 2));
        }
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    /** The SHA-256 hash of what has been written. */
    public byte[] digest() {
        return sha256(toBytes());
    }

    public static byte[] sha256(byte[] message) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(message);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
