package dev.noether.internal.runtime.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pool of connections on which every statement is its own transaction. */
public final class Database implements AutoCloseable {
    /** How many times the usual time the few slow statements get. */
    private static final int PATIENCE = 17;

    /** Lost connection, read-only standby, refused login, deadlock, lack of resources, shutdown, schema not yet there. */
    private static final List<String> PASSING_STATES =
            List.of("08", "25006", "28", "3D", "40", "53", "57", "58", "42P01", "42883");

    private final HikariDataSource pool;
    private final int statementSeconds;

    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public Database(DatabaseSettings settings, int connections) {
        statementSeconds = settings.statementSeconds();
        HikariConfig config = new HikariConfig();
        config.setPoolName("noether");
        config.setDataSource(settings.dataSource(statementSeconds + 1));
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(1);
        config.setIdleTimeout(60_000);
        config.setKeepaliveTime(0);
        config.setConnectionTimeout(3000);
        config.setValidationTimeout(1000);
        config.setInitializationFailTimeout(-1);
        // Unless it is told, Hikari asks its first connection, and opens no other if that one breaks just then.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        // Queue tables go from empty to large between two ANALYZE runs, and a plan cached while they were empty
        // would scan them. Every statement here has an index. Only speed depends on this, so a pooler may lose it.
        config.setConnectionInitSql("SET enable_seqscan = off; SET jit = off");
        pool = new HikariDataSource(config);
    }

    /** Whether PostgreSQL answers and has the schema. */
    public boolean isReady() {
        try {
            return holds("SELECT to_regproc('submit_hits') IS NOT NULL");
        } catch (StoreUnavailableException e) {
            return false;
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = prepare(connection, statementSeconds, sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        return list(sql, reader, parameters).stream().findFirst();
    }

    boolean holds(String sql, @Nullable Object... parameters) {
        return first(sql, row -> row.getBoolean(1), parameters).orElse(false);
    }

    /** Runs a statement and returns the number of rows it changed. */
    int execute(String sql, @Nullable Object... parameters) {
        return execute(statementSeconds, sql, parameters);
    }

    /** For the few statements that may rightly take many seconds. */
    int executePatiently(String sql, @Nullable Object... parameters) {
        return execute(PATIENCE * statementSeconds, sql, parameters);
    }

    private int execute(int seconds, String sql, @Nullable Object[] parameters) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = prepare(connection, seconds, sql, parameters)) {
            connection.setNetworkTimeout(Runnable::run, (seconds + 1) * 1000);
            statement.execute();
            return statement.getUpdateCount();
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    private static PreparedStatement prepare(
            Connection connection, int seconds, String sql, @Nullable Object[] parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        // The driver cancels it. Unlike a setting of the session, that passes a pooler in transaction mode.
        statement.setQueryTimeout(seconds);
        for (int i = 0; i < parameters.length; i++) {
            // PostgreSQL's text cannot hold the character 0.
            statement.setObject(i + 1, parameters[i] instanceof String text ? text.replace('\0', ' ') : parameters[i]);
        }
        return statement;
    }

    static RuntimeException translate(SQLException e) {
        String state = e.getSQLState();
        if (QueueFullException.SQL_STATE.equals(state)) {
            return new QueueFullException();
        }
        if (state == null
                || e instanceof SQLTransientException
                || PASSING_STATES.stream().anyMatch(state::startsWith)) {
            return new StoreUnavailableException(e);
        }
        return new IllegalStateException(e);
    }

    @Override
    public void close() {
        pool.close();
    }
}
