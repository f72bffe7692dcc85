package dev.noether.algebra.groebner.internal.f4;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MonomialTableTest {
    private static MonomialTable table(MonomialOrder order, int variables) {
        return Packing.widening(Layout.of(order, variables), MonomialTable::new);
    }

    private static List<Monomial> monomials(int count, int variables, Random random) {
        return Stream.generate(() -> Monomial.of(random.ints(variables, 0, 3).toArray()))
                .limit(count)
                .toList();
    }

    @Property(tries = 20, seed = "1")
    void viewsThatFillATableAtOnceAgreeOnEveryNumber(@ForAll @IntRange(min = 1, max = 20) int variables) {
        MonomialTable table = table(MonomialOrder.GREVLEX, variables);
        List<Monomial> factors = monomials(100, variables, new Random(variables));
        long[][] packed = factors.stream().map(table.packing::pack).toArray(long[][]::new);
        int[][] numbers = new int[4][packed.length * packed.length];
        Workers.run(numbers.length, numbers.length, (worker, index) -> {
            MonomialTable.View view = table.new View();
            view.refresh();
            Arrays.setAll(
                    numbers[index],
                    at -> view.numberOfProduct(packed[at / packed.length], 0, packed[at % packed.length], 0));
            return true;
        });
        List<Monomial> products =
                factors.stream().flatMap(a -> factors.stream().map(a::multiply)).toList();
        assertThat(table.size()).isEqualTo(products.stream().distinct().count());
        for (int[] found : numbers) {
            assertThat(Arrays.stream(found).mapToObj(table::monomial).toList()).isEqualTo(products);
        }
    }

    @Property(tries = 40, seed = "2")
    void theRankingFollowsTheOrderAsTheTableGrows(
            @ForAll @IntRange(min = 1, max = 20) int variables, @ForAll boolean lex, @ForAll long seed) {
        MonomialOrder order = lex ? MonomialOrder.LEX : MonomialOrder.GREVLEX;
        MonomialTable table = table(order, variables);
        Ranking ranking = new Ranking(table);
        Random random = new Random(seed);
        for (int added : new int[] {0, 1, 200, 3, 0, 500}) {
            monomials(added, variables, random).forEach(table::add);
            assertThat(Arrays.stream(ranking.descending())
                            .mapToObj(table::monomial)
                            .toList())
                    .isEqualTo(IntStream.range(0, table.size())
                            .mapToObj(table::monomial)
                            .sorted((a, b) -> order.compare(b, a))
                            .toList());
        }
    }
}
