package dev.noether.internal.gateway.access;

import dev.noether.internal.gateway.Problem;

/** What a request can occupy in a gateway, and how much of it one key may have at once. */
public enum Place {
    BODY(1_000, "bodies that arrive or wait to be read"),
    BODY_BYTES(256 << 20, "bytes of bodies that arrive or wait to be read"),
    SLOW_UPLOAD(32, "uploads that take over a second"),
    STREAM(100, "event streams"),
    WAIT(1_000, "requests that wait"),
    STALLED_DOWNLOAD(64, "answers that it does not read");

    private final int limit;
    private final String description;

    Place(int limit, String description) {
        this.limit = limit;
        this.description = description;
    }

    int limit() {
        return limit;
    }

    Problem full() {
        return new Problem(
                429, "rate-limited", "One key may have " + limit + " " + description + " at once. Let some end.");
    }
}
