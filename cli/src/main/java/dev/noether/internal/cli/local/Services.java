package dev.noether.internal.cli.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the Quarkus services, which take all their settings from the environment. */
final class Services {
    static final String GATEWAY = "gateway";
    static final List<String> WORKERS =
            List.of("groebner-worker", "invariant-worker", "galois-worker", "bracket-worker");
    static final List<String> NAMES =
            Stream.concat(Stream.of(GATEWAY), WORKERS.stream()).toList();

    private final DataDirectory data;
    private final Map<String, String> environment;

    private Services(DataDirectory data, Map<String, String> environment) {
        this.data = data;
        this.environment = new TreeMap<>(environment);
    }

    /** Services for this database and broker; the variables are saved for later commands. */
    static Services connectedTo(DataDirectory data, Postgres postgres, Kafka kafka) throws IOException {
        Services services = new Services(
                data,
                Map.of(
                        "NOETHER_DB_URL", postgres.jdbcUrl(),
                        "NOETHER_DB_USER", Postgres.USER,
                        "NOETHER_DB_PASSWORD", data.password(),
                        "KAFKA_BOOTSTRAP_SERVERS", kafka.address()));
        FileTrees.writePrivately(
                data.environment(),
                services.environment.entrySet().stream()
                        .map(variable -> variable.getKey() + "=" + variable.getValue() + "\n")
                        .collect(Collectors.joining()));
        return services;
    }

    static Services ofRunningSystem(DataDirectory data) throws IOException {
        return new Services(
                data,
                Files.readAllLines(data.environment()).stream()
                        .map(line -> line.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    Part part(String service, String logName, int port) {
        ProcessBuilder process = process(service, List.of());
        process.environment().put("NOETHER_HOST", Ports.HOST);
        process.environment().put("NOETHER_PORT", Integer.toString(port));
        process.environment().put("NOETHER_KAFKA_ENABLE_SHARE_GROUPS", "true");
        return new Part(
                service, port, process, data.log(logName), () -> isUp(port, "ready") && isUp(port, "group/kafka"));
    }

    ProcessBuilder process(String service, List<String> arguments) {
        // A worker only passes jobs to its child JVMs, so it needs little heap and no optimising compiler.
        List<String> command = service.equals(GATEWAY)
                ? Processes.java("-Xms64m", "-Xmx256m")
                : Processes.java("-Xms32m", "-Xmx96m", "-XX:TieredStopAtLevel=1");
        command.add("-jar");
        command.add(data.programs().resolve(service).resolve("quarkus-run.jar").toString());
        command.addAll(arguments);
        ProcessBuilder process =
                new ProcessBuilder(command).directory(data.root().toFile());
        // Settings meant for an outside cluster would be taken for the local broker's.
        process.environment().keySet().removeIf(name -> name.startsWith("KAFKA_"));
        process.environment().putAll(environment);
        return process;
    }

    private static boolean isUp(int port, String check) {
        try {
            URI health = URI.create("http://" + Ports.HOST + ":" + port + "/q/health/" + check);
            HttpURLConnection connection = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(1000);
            connection.setReadTimeout(5000);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
