package dev.noether.internal.runtime.store;

import java.util.List;

/** Publishes what a store has just put in the outbox. It never waits, and may fail: a relay then does the work. */
public interface Courier {
    void deliverNow(List<Message> messages);

    /** For messages that nobody waits for: they go with the next ones, or in a moment. */
    void deliverSoon(List<Message> messages);
}
