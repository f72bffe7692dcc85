package dev.noether.internal.gateway.access;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.runtime.store.ApiKey;
import dev.noether.internal.runtime.store.ApiKeyStore;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** The API keys as last read from PostgreSQL, each with what is left of its rate. */
@Default
@Readiness
@Singleton
public final class KeyRing implements HealthCheck {
    private static final String BEARER = "Bearer ";

    private final ApiKeyStore store;
    private final boolean mandatory;
    private final CompletableFuture<List<ApiKey>> firstReading = new CompletableFuture<>();
    private volatile Map<String, Holder> byTokenHash = Map.of();

    private volatile Client anyone = Client.anyone();

    private record Holder(ApiKey key, TokenBucket bucket, Client client) {}

    KeyRing(ApiKeyStore store, @ConfigProperty(name = "quarkus.http.host") String host) {
        this.store = store;
        this.mandatory = !LoopbackGuard.isLoopback(host);
    }

    /** Whether the gateway listens where others can reach it. */
    public boolean areMandatory() {
        return mandatory;
    }

    public void read() {
        List<ApiKey> keys = store.all();
        Map<String, Holder> holders = new HashMap<>();
        for (ApiKey key : keys) {
            Holder known = byTokenHash.get(key.tokenHash());
            holders.put(key.tokenHash(), known != null && known.key().equals(key) ? known : holder(key, known));
        }
        Map<String, Holder> before = byTokenHash;
        byTokenHash = holders;
        dismissRevoked(before);
        firstReading.complete(keys);
    }

    private static Holder holder(ApiKey key, @Nullable Holder known) {
        Client client = known == null ? new Client(key.name(), key.queueLimit()) : known.client();
        return new Holder(key, new TokenBucket(key.rate(), System.nanoTime()), client);
    }

    private void dismissRevoked(Map<String, Holder> before) {
        before.forEach((hash, holder) -> {
            if (!byTokenHash.containsKey(hash)) {
                holder.client().dismiss(unknownKey());
            }
        });
        if (before.isEmpty() && areOn()) {
            Client keyless = anyone;
            anyone = Client.anyone();
            keyless.dismiss(missingKey());
        }
    }

    void dismissAll(Problem reason) {
        anyone.dismiss(reason);
        byTokenHash.values().forEach(holder -> holder.client().dismiss(reason));
    }

    public List<ApiKey> awaitFirstReading() {
        return firstReading.join();
    }

    boolean areKnown() {
        return firstReading.isDone();
    }

    boolean areOn() {
        return mandatory || !byTokenHash.isEmpty();
    }

    /** Charges a request to the key in its {@code Authorization} header. */
    Client admit(@Nullable String authorization) {
        Client keyless = anyone;
        if (!areOn()) {
            return keyless;
        }
        if (authorization == null || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw missingKey();
        }
        Holder holder = byTokenHash.get(
                ApiKeyStore.hash(authorization.substring(BEARER.length()).strip()));
        if (holder == null) {
            throw unknownKey();
        }
        if (!holder.bucket().tryTake(System.nanoTime())) {
            throw new Problem(
                    429,
                    "rate-limited",
                    "This key may make " + holder.key().rate() + " requests a second. Slow down, or send a batch.");
        }
        return holder.client();
    }

    private static Problem missingKey() {
        return Problem.unauthorized("Send an API key in the header 'Authorization: Bearer TOKEN'.");
    }

    private static Problem unknownKey() {
        return Problem.unauthorized("This API key is unknown or was revoked.");
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("keys").status(areKnown()).build();
    }
}
