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
    /** So many terms are held as text at once. */
    private static final int TERMS_PER_BATCH = 50_000;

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
        int done = 0;
        for (int end = batchEnd(0); end < size() && needsNoEscapes(done, end); end = batchEnd(end)) {
            for (byte[] text : printed(done, end, threads)) {
                json.writeRawUTF8String(text, 0, text.length);
            }
            done = end;
        }
        while (done < size()) {
            json.writeString(get(done++));
        }
        json.writeEndArray();
    }

    private int batchEnd(int from) {
        int end = from;
        for (long terms = 0; end < size() && terms < TERMS_PER_BATCH; end++) {
            terms += polynomials.get(end).size();
        }
        return end;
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
