package dev.noether.internal.jobs.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.invariants.GroupJob;
import dev.noether.internal.jobs.invariants.GroupSetting;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupCatalogueTest {
    private static LinearGroup<?> group(String name) {
        Json input = Json.Obj.of("group", new Json.Str(name));
        Request request =
                Request.of(Json.Obj.of("kind", new Json.Str("invariants.group")).with("input", input));
        GroupJob.Input read = Binder.bind(JsonReader.stored(request.input()), GroupJob.Input.class, "");
        assertThat(request.warnings()).isEmpty();
        return GroupSetting.reread(read.group(), read.ring()).linearGroup(Progress.NONE);
    }

    /** Shephard and Todd's degrees. Their product is the order. */
    @ParameterizedTest
    @CsvSource({
        "ST4, 4 6",
        "ST5, 6 12",
        "ST6, 4 12",
        "ST7, 12 12",
        "ST8, 8 12",
        "ST9, 8 24",
        "ST10, 12 24",
        "ST11, 24 24",
        "ST12, 6 8",
        "ST13, 8 12",
        "ST14, 6 24",
        "ST15, 12 24",
        "ST16, 20 30",
        "ST17, 20 60",
        "ST18, 30 60",
        "ST19, 60 60",
        "ST20, 12 30",
        "ST21, 12 60",
        "ST22, 12 20",
        "H3, 2 6 10",
        "ST24, 4 6 14",
        "ST25, 6 9 12",
        "ST26, 6 12 18",
        "ST27, 6 12 30",
        "F4, 2 6 8 12",
        "ST29, 4 8 12 20",
        "H4, 2 12 20 30",
        "ST31, 8 12 20 24",
        "ST32, 12 18 24 30",
        "ST33, 4 6 10 12 18",
        "ST34, 6 12 18 24 30 42",
        "E6, 2 5 6 8 9 12",
        "W(E_7), 2 6 8 10 12 14 18",
        "E8, 2 8 12 14 18 20 24 30",
        "G2, 2 6",
        "W(A1), 2",
        "W(A4), 2 3 4 5",
        "W(B3), 2 4 6",
        "W(D4), 2 4 4 6",
        "I2(5), 2 5",
        "'G(6,2,3)', 6 9 12",
        "'G(3,3,3)', 3 3 6",
        "'G(6,3,1)', 2",
        "ShephardTodd(4), 4 6"
    })
    void aReflectionGroupHasItsOrderAndDegrees(String name, String listed) {
        int[] degrees = Stream.of(listed.split(" ")).mapToInt(Integer::parseInt).toArray();
        BigInteger[] series = new BigInteger[degrees[degrees.length - 1] + 1];
        Arrays.setAll(series, d -> d == 0 ? BigInteger.ONE : BigInteger.ZERO);
        for (int degree : degrees) {
            IntStream.range(degree, series.length).forEach(d -> series[d] = series[d].add(series[d - degree]));
        }
        LinearGroup<?> group = group(name);

        assertThat(group.order()).isEqualTo(IntStream.of(degrees).asLongStream().reduce(1, Math::multiplyExact));
        assertThat(group.molienSeries().coefficients(series.length)).containsExactly(series);
    }

    @ParameterizedTest
    @CsvSource({
        "Q8, 2, 8",
        "Q16, 2, 16",
        "Dic3, 2, 12",
        "2T, 2, 24",
        "binary octahedral group, 2, 48",
        "2I, 2, 120",
        "V_4, 4, 4",
        "KleinFourGroup(), 4, 4",
        "M_{11}, 11, 7920",
        "MathieuGroup(12), 12, 95040",
        "'PSL(2,11)', 11, 660",
        "PSL_2(7), 8, 168",
        "'TransitiveGroup(8, 8)', 8, 16",
        "graphs(5), 10, 120",
        "'\\frac{1}{5}(1,-1)', 2, 5",
        "'GL(2,3)', 2, 48",
        "'SL(2,5)', 2, 120",
        "'GL(3,2)', 3, 168",
        "'SL(2,9)', 2, 720",
        "'GL(2,4)', 2, 180",
        "'SL(3,4)', 3, 60480",
        "'GL(1,8)', 1, 7",
        "'SL(4,2)', 4, 20160",
        "SymmetricGroup[4], 4, 24"
    })
    void anotherNameHasItsDimensionAndOrder(String name, int dimension, long order) {
        LinearGroup<?> group = group(name);

        assertThat(group.dimension()).isEqualTo(dimension);
        assertThat(group.order()).isEqualTo(order);
    }

    @Test
    void everyNameThatAResultPrintsIsReadOnTheFewestPoints() {
        Set<String> seen = new HashSet<>();
        for (int degree = 1; degree <= TransitiveGroups.maxDegree(); degree++) {
            for (TransitiveGroup tabled : TransitiveGroups.ofDegree(degree)) {
                if (seen.add(tabled.name())) {
                    GroupCatalogue.find(tabled.name(), true, "")
                            .ifPresent(entry ->
                                    assertThat(entry.group().get("name")).contains(new Json.Str(tabled.label())));
                }
            }
        }
        assertThat(seen).contains("F20", "Q8", "PGammaL(2,8)");
    }
}
