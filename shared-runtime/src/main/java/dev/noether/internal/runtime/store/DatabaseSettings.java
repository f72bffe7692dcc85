package dev.noether.internal.runtime.store;

import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Where PostgreSQL is. Further driver settings, such as those for TLS, are parameters of the URL.
 *
 * @param statementSeconds the time after which an ordinary statement is cancelled
 */
public record DatabaseSettings(String url, String user, String password, int statementSeconds) {

    public DatabaseSettings {
        if (statementSeconds < 1) {
            throw new IllegalArgumentException("NOETHER_DB_STATEMENT_SECONDS must be at least 1");
        }
    }

    public static DatabaseSettings fromEnvironment() {
        Map<String, String> environment = System.getenv();
        return new DatabaseSettings(
                environment.getOrDefault("NOETHER_DB_URL", "jdbc:postgresql://127.0.0.1:5432/noether"),
                environment.getOrDefault("NOETHER_DB_USER", "noether"),
                environment.getOrDefault("NOETHER_DB_PASSWORD", ""),
                Integer.parseInt(environment.getOrDefault("NOETHER_DB_STATEMENT_SECONDS", "7")));
    }

    /** A source of unpooled connections whose reads give up after the given time; 0 waits for ever. */
    PGSimpleDataSource dataSource(int readTimeoutSeconds) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setApplicationName("noether");
        source.setConnectTimeout(5);
        source.setSocketTimeout(readTimeoutSeconds);
        source.setTcpKeepAlive(true);
        source.setUrl(url);
        source.setUser(user);
        source.setPassword(password);
        return source;
    }

    @Override
    public String toString() {
        return user + " at " + url.replaceFirst("\\?.*", "");
    }
}
