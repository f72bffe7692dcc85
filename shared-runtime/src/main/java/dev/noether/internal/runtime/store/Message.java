package dev.noether.internal.runtime.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * A Kafka record in the outbox.
 *
 * @param transaction the transaction that wrote it
 * @param number its place in the order in which messages were written
 */
public record Message(long transaction, long number, String topic, String key, String value) {
    /** What {@link #read} needs of a table {@code m} of the outbox's type. */
    static final String COLUMNS = "m.tx, m.number, m.topic, m.key AS message_key, m.value";

    static Message read(ResultSet row) throws SQLException {
        return new Message(
                row.getLong("tx"),
                row.getLong("number"),
                row.getString("topic"),
                row.getString("message_key"),
                row.getString("value"));
    }
}
