package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
    private final ByteBuffer buffer;

    public Decoder(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    public long longNumber() {
        long value = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = buffer.get();
            value |= (next & 0x7FL) << shift;
        }
        return value >>> 1 ^ -(value & 1);
    }

    public int number() {
        return Math.toIntExact(longNumber());
    }

    public boolean flag() {
        return number() != 0;
    }

    public int[] numbers() {
        int[] values = new int[number()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    public int[] words() {
        int[] values = new int[number()];
        buffer.asIntBuffer().get(values);
        buffer.position(buffer.position() + values.length * Integer.BYTES);
        return values;
    }

    public BigInteger integer() {
        return new BigInteger(bytes());
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        byte[] value = new byte[number()];
        buffer.get(value);
        return value;
    }

    public <T> List<T> list(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            items.add(read.get());
        }
        return items;
    }
}
