package dev.noether.internal.gateway.access;

import dev.noether.internal.gateway.Problem;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The holder of one API key, or everybody where keys are off, with the requests that it has open at this gateway. */
final class Client {
    private final String name;
    private final int queueLimit;
    private final Map<Place, Semaphore> free = new EnumMap<>(Place.class);
    private final Set<Visit> visits = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Problem dismissal;

    Client(String name, int queueLimit) {
        this.name = name;
        this.queueLimit = queueLimit;
        for (Place place : Place.values()) {
            free.put(place, new Semaphore(place.limit()));
        }
    }

    static Client anyone() {
        return new Client("", Integer.MAX_VALUE);
    }

    String name() {
        return name;
    }

    int queueLimit() {
        return queueLimit;
    }

    Visit arrive() {
        Visit visit = new Visit(this);
        visits.add(visit);
        Problem reason = dismissal;
        if (reason != null) {
            visit.dismiss(reason);
        }
        return visit;
    }

    void forget(Visit visit) {
        visits.remove(visit);
    }

    Semaphore free(Place place) {
        return Objects.requireNonNull(free.get(place));
    }

    /** Tells all open and later requests not to stay. */
    void dismiss(Problem reason) {
        dismissal = reason;
        visits.forEach(visit -> visit.dismiss(reason));
    }
}
