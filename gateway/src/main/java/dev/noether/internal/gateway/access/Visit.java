package dev.noether.internal.gateway.access;

import dev.noether.internal.gateway.Problem;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** One request that came through the gate. What it takes of its key's places is given back when it ends. */
public final class Visit {
    private final Client client;
    private final Map<Place, Integer> taken = new EnumMap<>(Place.class);
    private final CompletableFuture<Problem> dismissal = new CompletableFuture<>();
    private final CompletableFuture<Visit> end = new CompletableFuture<>();

    Visit(Client client) {
        this.client = client;
    }

    /** Whose jobs the request may see. */
    public String owner() {
        return client.name();
    }

    /** The most unfinished jobs that the owner may have. */
    public int queueLimit() {
        return client.queueLimit();
    }

    /** Throws a {@link Problem} if the key has no such place left. */
    public void take(Place place) {
        take(place, 1);
    }

    public synchronized void take(Place place, int amount) {
        if (hasEnded()) {
            return;
        }
        if (!client.free(place).tryAcquire(amount)) {
            throw place.full();
        }
        taken.merge(place, amount, Integer::sum);
    }

    public synchronized void release(Place... places) {
        for (Place place : places) {
            client.free(place).release(taken.getOrDefault(place, 0));
            taken.remove(place);
        }
    }

    /** Comes when the request may stay no longer: its key was revoked, or the gateway stops. */
    public CompletionStage<Problem> dismissal() {
        return dismissal;
    }

    void dismiss(Problem reason) {
        dismissal.complete(reason);
    }

    /** Whether the answer was sent, or the client has left. */
    public boolean hasEnded() {
        return end.isDone();
    }

    /** Runs the action at the end, or at once if that has passed. */
    public void atEnd(Runnable action) {
        var unused = end.thenRun(action);
    }

    void end() {
        end.complete(this);
        release(Place.values());
        client.forget(this);
    }
}
