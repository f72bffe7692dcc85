package dev.noether.internal.system;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The API keys of a system. A test that makes some must remove them. */
record Keys(RunningSystem system) {
    /** A client with a new key, which the gateway knows already. */
    Api create(String name, String... limits) {
        List<String> arguments = new ArrayList<>(List.of("keys", "create", name));
        arguments.addAll(List.of(limits));
        String token = system.noether(arguments.toArray(String[]::new))
                .successfulOutput()
                .strip();
        Api api = new Api(system.url(), token);
        Api.eventually()
                .until(() -> system.api().get("/api/v1/jobs").status() == 401
                        && api.get("/api/v1/jobs").status() == 200);
        return api;
    }

    void removeAll() throws SQLException {
        system.query("WITH gone AS (DELETE FROM api_keys) SELECT 1");
        Api.eventually().until(() -> system.api().get("/api/v1/jobs").status() == 200);
    }
}
