package dev.noether.internal.runtime.store;

import java.util.List;
import java.util.Optional;

/** The finished steps of one key's computation, in pieces. A name determines its bytes, so writes need no fence. */
public final class CheckpointStore {
    private final Database database;
    private final String key;

    public CheckpointStore(Database database, String key) {
        this.database = database;
        this.key = key;
    }

    /** The names that begin in one of these ways, and whose piece 0 is there. */
    public List<String> names(List<String> prefixes) {
        return database.list(
                """
                SELECT name FROM unnest(?) prefix, LATERAL (
                    SELECT name FROM checkpoints
                    WHERE key = ? AND name >= prefix AND name < prefix || '~' AND piece = 0 OFFSET 0) found""",
                row -> row.getString(1),
                prefixes.toArray(String[]::new),
                key);
    }

    public Optional<byte[]> find(String name, int piece) {
        return database.first(
                "SELECT data FROM checkpoints WHERE key = ? AND name = ? AND piece = ?",
                row -> row.getBytes(1),
                key,
                name,
                piece);
    }

    public void put(String name, int piece, byte[] data) {
        database.execute(
                "INSERT INTO checkpoints VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING commit_lazily()",
                key,
                name,
                piece,
                data);
    }

    public void remove(String name) {
        database.execute("DELETE FROM checkpoints WHERE key = ? AND name = ? RETURNING commit_lazily()", key, name);
    }

    /** How many workers have computed for the key; 0 unless one has its lease. */
    public int workers() {
        return database.first(
                        "SELECT cardinality(workers) FROM computations WHERE key = ? AND lease IS NOT NULL",
                        row -> row.getInt(1),
                        key)
                .orElse(0);
    }
}
