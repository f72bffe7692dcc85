package dev.noether.internal.runtime.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The messages that are owed to Kafka. A row stays until the broker has acknowledged its message. */
public final class Outbox {
    private final Database database;

    public Outbox(Database database) {
        this.database = database;
    }

    /** Takes the oldest messages that are due; they fall due again in three seconds unless they are removed. */
    public List<Message> takeDue(int most, int mostBytes) {
        return database.list(
                "SELECT " + Message.COLUMNS + " FROM take_due_messages(?, ?) m ORDER BY m.tx, m.number",
                Message::read,
                most,
                mostBytes);
    }

    public void remove(Collection<Message> published) {
        database.execute(
                "DELETE FROM outbox WHERE tx = ANY (?) AND number = ANY (?) RETURNING commit_lazily()",
                published.stream().mapToLong(Message::transaction).distinct().toArray(),
                published.stream().mapToLong(Message::number).toArray());
    }

    /**
     * Runs a change that gives at most one row, and passes on the messages it wrote, all in one round trip.
     *
     * @param change a query with a column {@code urgent}; where that is false the messages are left to a relay
     */
    <T> Optional<T> change(
            String change,
            Database.RowReader<T> reader,
            Consumer<List<Message>> courier,
            @Nullable Object... parameters) {
        List<Message> messages = new ArrayList<>();
        Optional<T> outcome = database.first(
                "WITH c AS MATERIALIZED (" + change + ") SELECT c.*, " + Message.COLUMNS
                        + " FROM c LEFT JOIN LATERAL take_own_messages(c.urgent) m ON true ORDER BY m.number",
                row -> {
                    if (row.getString("topic") != null) {
                        messages.add(Message.read(row));
                    }
                    return reader.read(row);
                },
                parameters);
        if (!messages.isEmpty()) {
            courier.accept(messages);
        }
        return outcome;
    }
}
