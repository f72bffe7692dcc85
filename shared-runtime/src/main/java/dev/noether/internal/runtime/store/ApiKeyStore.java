package dev.noether.internal.runtime.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** API keys. A token is 256 random bits, so a plain SHA-256 is all the hashing it needs. */
public final class ApiKeyStore {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;

    public ApiKeyStore(Database database) {
        this.database = database;
    }

    /** Makes a key and returns its token, which is stored nowhere; empty if the name is taken. */
    public Optional<String> create(String name, int rate, int queueLimit) {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        String token = "noether_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        boolean created = database.holds(
                "INSERT INTO api_keys (name, token_hash, rate, queue_limit) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING"
                        + " RETURNING true",
                name,
                hash(token),
                rate,
                queueLimit);
        return created ? Optional.of(token) : Optional.empty();
    }

    /** Removes a key; false if there was none of that name. */
    public boolean revoke(String name) {
        return database.holds("DELETE FROM api_keys WHERE name = ? RETURNING true", name);
    }

    public List<ApiKey> all() {
        return database.list(
                "SELECT * FROM api_keys ORDER BY name",
                row -> new ApiKey(
                        row.getString("name"),
                        row.getString("token_hash"),
                        row.getInt("rate"),
                        row.getInt("queue_limit"),
                        row.getTimestamp("created_at").toInstant()));
    }

    public static String hash(String token) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
