package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.runtime.store.ResultStore.Search;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultStoreTest extends StoreFixture {

    @BeforeEach
    void storeThreeResults() {
        store("klein", "galois.group", "x^4 - 10*x^2 + 1", new Facts("4T2", "V4", "4", null));
        store("cyclic", "galois.group", "x^4 + x^3 + x^2 + x + 1", new Facts("4T1", "C4", "4", null));
        store("curve", "groebner.basis", "x^2 - y", new Facts(null, null, null, 1));
    }

    @Test
    void conditionsOnTheMathematicsCombine() {
        assertThat(keys(new Search(null, null, "4", null, null))).containsExactly("cyclic", "klein");
        assertThat(keys(new Search("galois.group", "4T2", "4", null, null))).containsExactly("klein");
        assertThat(keys(new Search(null, null, null, 1, null))).containsExactly("curve");
        assertThat(keys(new Search("galois.group", null, null, 1, null))).isEmpty();
    }

    @Test
    void textIsFoundWhateverItsCaseAndSpacing() {
        assertThat(text("X^4-10*x^2")).containsExactly("klein");
        assertThat(text("c4")).containsExactly("cyclic");
        assertThat(text("groebner")).containsExactly("curve");
    }

    @Test
    void aPolynomialIsFoundHoweverItIsSpelt() {
        assertThat(List.of("x^4-10x^2+1", "1 - 10 x² + x⁴", "t**4 - 10*t**2 + 1", "(x^2-5)^2 = 24", "x^{4}-10x^{2}+1"))
                .allSatisfy(spelling -> assertThat(text(spelling)).containsExactly("klein"));
        assertThat(text("-y + x x")).containsExactly("curve");
        assertThat(text("x^4-10x^2+2")).isEmpty();
        assertThat(text("(a+b+c+d+e)^200")).isEmpty();
    }

    @Test
    void aGroupIsFoundByAnyOfItsNames() {
        assertThat(List.of("4t2", "V_4", "Klein four-group", "C2xC2", "Z/2Z × Z/2Z", "C_2^2", "TransitiveGroup(4,2)"))
                .allSatisfy(name -> assertThat(text(name)).containsExactly("klein"));
        assertThat(text("CyclicGroup(4)")).containsExactly("cyclic");
        assertThat(text("D4")).isEmpty();
    }

    @Test
    void textIsNeitherAPatternNorSql() {
        assertThat(text("%")).isEmpty();
        assertThat(text("x^_")).isEmpty();
        assertThat(text("' OR '1'='1")).isEmpty();
        assertThat(text("a\0b")).isEmpty();
    }

    @Test
    void theCursorContinuesASearch() {
        Search all = new Search(null, null, null, null, null);

        Page<ResultSummary> rest =
                results.search(all, Long.valueOf(results.search(all, null, 2).next()), 2);

        assertThat(rest.items()).extracting(ResultSummary::key).containsExactly("klein");
        assertThat(rest.next()).isNull();
    }

    private void store(String key, String kind, String polynomial, Facts facts) {
        jobs.submit(
                OWNER,
                new Submission.Accepted(kind, FAMILY, key, "{\"polynomial\":\"" + polynomial + "\"}", null, null));
        leases.complete(claim(), result(1, facts));
    }

    private List<String> text(String text) {
        return keys(new Search(null, null, null, null, text));
    }

    private List<String> keys(Search search) {
        return results.search(search, null, 10).items().stream()
                .map(ResultSummary::key)
                .toList();
    }
}
