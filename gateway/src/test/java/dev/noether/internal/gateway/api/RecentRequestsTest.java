package dev.noether.internal.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.input.Requests;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class RecentRequestsTest {
    private final RecentRequests recent = new RecentRequests();

    @Test
    void onlyTheLatestAreKeptAndEachUnderItsOwnBody() {
        Request repeated = recent.read(body("x^2"));
        Request forgotten = recent.read(body("x^3"));

        for (int i = 0; i < RecentRequests.KEPT; i++) {
            assertThat(recent.read(body("x - " + i))).isEqualTo(Requests.one(body("x - " + i)));
            assertThat(recent.read(body("x^2"))).isSameAs(repeated);
        }

        assertThat(recent.read(body("x^3"))).isEqualTo(forgotten).isNotSameAs(forgotten);
    }

    @Test
    void aShortBodyWithALongInputIsNotKept() {
        byte[] body = body("(x + y + z)^30");

        assertThat(recent.read(body)).isNotSameAs(recent.read(body));
    }

    private static byte[] body(String polynomial) {
        return ("{\"kind\": \"groebner.basis\", \"input\": {\"polynomials\": [\"" + polynomial + "\"]}}")
                .getBytes(StandardCharsets.UTF_8);
    }
}
