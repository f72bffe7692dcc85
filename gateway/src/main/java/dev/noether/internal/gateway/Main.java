package dev.noether.internal.gateway;

import dev.noether.internal.gateway.access.KeysCommand;
import dev.noether.internal.runtime.store.DatabaseSettings;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

/** Runs the gateway or, given {@code keys ...}, only the command that manages its API keys. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("keys")) {
            KeysCommand command = new KeysCommand(DatabaseSettings.fromEnvironment(), System.out, System.err);
            System.exit(command.run(List.of(arguments).subList(1, arguments.length)));
        }
        // Quarkus would refuse a malformed address without a problem document; the gate does it with one.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(arguments);
    }
}
