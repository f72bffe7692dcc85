package dev.noether.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedTest {
    @ParameterizedTest
    @ValueSource(strings = {"y_1", "θ", "a\"b"})
    void batchesOnAnyThreadsGiveTheJsonOfThePlainStrings(String name) throws IOException {
        var ring = PolynomialRing.of(new SmallPrimeField(32003), "x", name);
        var dense = ring.variable(0).add(ring.variable(1)).add(ring.one()).power(40);
        List<Polynomial<Integer>> polynomials =
                IntStream.range(0, 200).mapToObj(dense::scale).toList();
        String expected = JsonWriter.toText(
                List.of(polynomials.stream().map(Polynomial::toString).toList(), List.of()));
        for (int threads : new int[] {1, 3}) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            JsonWriter.write(Printed.rows(List.of(polynomials, List.<Polynomial<Integer>>of())), out, threads);
            assertThat(out.toString(UTF_8).equals(expected)).isTrue();
        }
    }
}
