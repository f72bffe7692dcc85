package dev.noether.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.json.Streamed;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Polynomials as a list of strings, each printed when it is asked for, so that a large result is never held as text. */
public final class Printed extends AbstractList<String> implements RandomAccess, Streamed {
    /** About so many bytes are held as text at once. The last batch tells how many terms that is. */
    private static final int BYTES_PER_BATCH = 2 << 20;

    private static final int TERMS_IN_FIRST_BATCH = 1000;

    private final List<? extends Polynomial<?>> polynomials;

    private Printed(List<? extends Polynomial<?>> polynomials) {
        this.polynomials = polynomials;
    }

    public static List<String> of(List<? extends Polynomial<?>> polynomials) {
        return new Printed(polynomials);
    }

    public static List<List<String>> rows(List<? extends List<? extends Polynomial<?>>> rows) {
        return rows.stream().map(Printed::of).toList();
    }

    @Override
    public String get(int index) {
        return polynomials.get(index).toString();
    }

    @Override
    public int size() {
        return polynomials.size();
    }

    @Override
    public void write(JsonGenerator json, int threads) throws IOException {
        json.writeStartArray();
        long terms = TERMS_IN_FIRST_BATCH;
        for (int done = 0; done < size(); ) {
            int end = batchEnd(done, terms, threads);
            // A result of one batch is printed sooner than another thread wakes.
            long bytes = write(json, done, end, end - done == size() ? 1 : threads);
            terms = Math.min(4 * terms, 1 + termsIn(done, end) * BYTES_PER_BATCH / bytes);
            done = end;
        }
        json.writeEndArray();
    }

    /** Returns the length of the text. */
    private long write(JsonGenerator json, int from, int to, int threads) throws IOException {
        boolean plain = needsNoEscapes(from, to);
        long bytes = 0;
        for (byte[] text : printed(from, to, threads)) {
            if (plain) {
                json.writeRawUTF8String(text, 0, text.length);
            } else {
                json.writeUTF8String(text, 0, text.length);
            }
            bytes += text.length;
        }
        return bytes;
    }

    /** With at least a polynomial for each thread. */
    private int batchEnd(int from, long most, int threads) {
        int end = from;
        for (long terms = 0; end < size() && (terms < most || end - from < threads); end++) {
            terms += polynomials.get(end).size();
        }
        return end;
    }

    private long termsIn(int from, int to) {
        return polynomials.subList(from, to).stream()
                .mapToLong(Polynomial::size)
                .sum();
    }

    /** Apart from the variables' names, a polynomial's text is letters, digits, signs and spaces. */
    private boolean needsNoEscapes(int from, int to) {
        return polynomials.subList(from, to).stream()
                .map(f -> f.ring().variables())
                .distinct()
                .allMatch(names ->
                        String.join("", names).chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c)));
    }

    private byte[][] printed(int from, int to, int threads) {
        byte[][] texts = new byte[to - from][];
        Workers.run(threads, texts.length, (worker, index) -> {
            texts[index] = get(from + index).getBytes(UTF_8);
            return true;
        });
        return texts;
    }
}
