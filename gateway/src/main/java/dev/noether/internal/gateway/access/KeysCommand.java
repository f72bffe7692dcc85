package dev.noether.internal.gateway.access;

import dev.noether.internal.runtime.store.ApiKey;
import dev.noether.internal.runtime.store.ApiKeyStore;
import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.DatabaseSettings;
import dev.noether.internal.runtime.store.Schema;
import dev.noether.internal.runtime.store.StoreUnavailableException;
import java.io.PrintStream;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes, lists and revokes API keys. It talks to PostgreSQL alone, so it works before any gateway has started. */
@Command(name = "keys", description = "Manages the gateway's API keys.")
public final class KeysCommand {
    private final DatabaseSettings settings;
    private final PrintStream out;
    private final PrintStream err;

    @Option(names = "--help", usageHelp = true, scope = CommandLine.ScopeType.INHERIT, description = "Shows this help.")
    boolean help;

    public KeysCommand(DatabaseSettings settings, PrintStream out, PrintStream err) {
        this.settings = settings;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit status. */
    public int run(List<String> arguments) {
        return new CommandLine(this).execute(arguments.toArray(String[]::new));
    }

    @Command(description = "Makes a key and prints its token, which cannot be shown again.")
    int create(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--rate", defaultValue = "200", description = "Requests a second (${DEFAULT-VALUE}).")
                    int rate,
            @Option(names = "--queue", defaultValue = "20000", description = "Unfinished jobs (${DEFAULT-VALUE}).")
                    int queue) {
        if (!name.matches("[\\p{L}\\p{N}_.@-]{1,64}") || rate < 1 || queue < 1) {
            err.println("A name has up to 64 letters, digits and _ . @ -, and the limits are at least 1.");
            return CommandLine.ExitCode.USAGE;
        }
        return withKeys(keys -> {
            Optional<String> token = keys.create(name, rate, queue);
            awaitGateways();
            token.ifPresent(out::println);
            return token.isPresent() ? 0 : fail("There is a key named " + name + " already. Revoke it first.");
        });
    }

    @Command(description = "Lists the keys and their limits.")
    int list() {
        return withKeys(keys -> {
            for (ApiKey key : keys.all()) {
                out.printf(
                        "%s\trate %d/s\tqueue %d\tmade %s%n",
                        key.name(),
                        key.rate(),
                        key.queueLimit(),
                        key.createdAt().truncatedTo(ChronoUnit.SECONDS));
            }
            return 0;
        });
    }

    @Command(description = "Revokes a key. A new key of the same name takes over its jobs.")
    int revoke(@Parameters(paramLabel = "NAME") String name) {
        return withKeys(keys -> {
            boolean revoked = keys.revoke(name);
            awaitGateways();
            return revoked ? 0 : fail("There is no key named " + name + ".");
        });
    }

    /** Running gateways read the keys several times a second. */
    private static void awaitGateways() {
        try {
            Thread.sleep(500);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int withKeys(ToIntFunction<ApiKeyStore> action) {
        try (Database database = new Database(settings, 1)) {
            Schema.migrate(settings);
            return action.applyAsInt(new ApiKeyStore(database));
        } catch (StoreUnavailableException e) {
            return fail(e.getMessage() + " Check NOETHER_DB_URL, NOETHER_DB_USER and NOETHER_DB_PASSWORD.");
        }
    }

    private int fail(String message) {
        err.println(message);
        return 1;
    }
}
