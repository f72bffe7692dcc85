package dev.noether.algebra.notation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static String charged(double work, double bytes) {
        Budget.charge(work, bytes);
        return "done";
    }

    @Test
    void aRequestPaysForAllItsParts() {
        assertThatThrownBy(() -> Budget.ofRequest(() -> {
                    Budget.attempt(Budget.WORK, 0, () -> charged(Budget.WORK - 1, 0));
                    return charged(2, 0);
                }))
                .isInstanceOf(AlgebraException.class)
                .hasMessageContaining("takes too long");
    }

    @Test
    void anAttemptThatGivesUpCostsOnlyWhatItDid() {
        assertThat(Budget.ofRequest(() -> Budget.attempt(10, 0, () -> charged(1e12, 0))
                        .orElseGet(() -> charged(Budget.WORK, 0) + " later")))
                .isEqualTo("done later");
    }

    @Test
    void anAttemptEndsThroughTheBudgetsWithinIt() {
        assertThat(Budget.attempt(10, 0, () -> Budget.attempt(100, 0, () -> charged(11, 0))))
                .isEmpty();
        assertThat(Budget.attempt(100, 0, () -> Budget.attempt(10, 0, () -> charged(11, 0))))
                .contains(Optional.empty());
    }

    @Test
    void theRequestsOfABatchTakeItsMemoryInTurn() {
        assertThat(Budget.attempt(0, 100, () -> {
                    Budget.ofRequest(() -> charged(0, 100));
                    return Budget.ofRequest(() -> charged(0, 100));
                }))
                .contains("done");
        assertThatThrownBy(() -> Budget.ofRequest(() -> charged(0, Budget.BYTES + 1.0)))
                .hasMessageContaining("128 MB");
    }

    @Test
    void withoutABudgetNothingIsCounted() {
        assertThat(charged(1e30, 1e30)).isEqualTo("done");
    }
}
