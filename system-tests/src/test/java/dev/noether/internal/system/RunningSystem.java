package dev.noether.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * A local system, driven through the launcher. Starting one is slow, so tests use {@link #shared()}, one test at a
 * time, and leave it as they found it: all parts running, no job unfinished, no API key.
 */
public final class RunningSystem implements AutoCloseable {
    private static RunningSystem shared;

    private final Path launcher;
    private final Path data;

    /** A system that is not started yet. */
    public RunningSystem(Path launcher, Path data) {
        this.launcher = launcher;
        this.data = data;
    }

    /** The system of this test run. Its files, with the logs, stay in system-tests/target/shared-system. */
    public static synchronized RunningSystem shared() {
        if (shared == null) {
            Path data = Shell.CHECKOUT.resolve("system-tests/target/shared-system");
            RunningSystem system = new RunningSystem(Shell.DISTRIBUTION.resolve("noether"), data);
            system.close();
            Shell.run(Shell.command("rm", "-rf", data.toString())).successfulOutput();
            Runtime.getRuntime().addShutdownHook(new Thread(system::close));
            system.up();
            shared = system;
        }
        return shared;
    }

    /** A `noether` command that has this system as its local one. */
    public ProcessBuilder command(String... arguments) {
        ProcessBuilder command = Shell.command(launcher.toString(), arguments);
        command.environment().put("NOETHER_DATA", data.toString());
        return command;
    }

    public Shell.Outcome noether(String... arguments) {
        return Shell.run(command(arguments));
    }

    /** Starts the system on a new port. */
    public void up() {
        noether("up", "--port", "0").successfulOutput();
    }

    public Path data() {
        return data;
    }

    /** What the supervisor last published, which is much quicker to get than the output of `status`. */
    public JsonNode state() {
        try {
            return Api.parse(Files.readString(data.resolve("state.json")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String url() {
        return state().path("url").asText();
    }

    public Api api() {
        return new Api(url(), "");
    }

    /** The pids of the parts with this name, such as `gateway`, `galois-worker`, `kafka` or `postgres`. */
    public List<Long> pids(String name) {
        List<Long> pids = new ArrayList<>();
        for (JsonNode process : state().path("processes")) {
            if (process.path("name").asText().equals(name)) {
                pids.add(process.path("pid").asLong());
            }
        }
        return pids;
    }

    public long pid(String name) {
        return Api.eventually().until(() -> pids(name), pids -> !pids.isEmpty()).get(0);
    }

    /** Kills a part with SIGKILL and waits until the supervisor has started another, which need not be ready yet. */
    public void kill(String name) {
        int count = pids(name).size();
        long victim = pid(name);
        Shell.signal("KILL", victim);
        Api.eventually().until(() -> pids(name), pids -> pids.size() >= Math.max(count, 1) && !pids.contains(victim));
    }

    /** Waits until every service says that it is ready, and every worker that it has joined its group. */
    public void awaitReady() {
        Api.eventually().until(() -> {
            for (JsonNode process : state().path("processes")) {
                Api service = new Api("http://127.0.0.1:" + process.path("port").asInt(), "");
                boolean speaksHttp = process.path("name").asText().matches("gateway|.*-worker");
                if (speaksHttp && !service.isServing()) {
                    return false;
                }
            }
            return true;
        });
    }

    /** NOETHER_DB_URL, NOETHER_DB_USER, NOETHER_DB_PASSWORD and KAFKA_BOOTSTRAP_SERVERS. */
    public Map<String, String> environment() {
        Properties variables = new Properties();
        try (Reader reader = Files.newBufferedReader(data.resolve("services.env"))) {
            variables.load(reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return variables.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, variables::getProperty));
    }

    public Connection database() throws SQLException {
        Map<String, String> variables = environment();
        return DriverManager.getConnection(
                variables.get("NOETHER_DB_URL"),
                variables.get("NOETHER_DB_USER"),
                variables.get("NOETHER_DB_PASSWORD"));
    }

    /** The one value that a query gives, as text. */
    public String query(String sql) throws SQLException {
        try (Connection connection = database();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = database();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** One more gateway or worker on this system's database and broker; the caller starts and ends it. */
    public ProcessBuilder extraService(String name, int port) {
        ProcessBuilder service = Shell.command(
                ProcessHandle.of(pid("gateway")).orElseThrow().info().command().orElseThrow(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                data.resolve("noether-programs")
                        .resolve(name)
                        .resolve("quarkus-run.jar")
                        .toString());
        service.environment().putAll(environment());
        service.environment().put("NOETHER_PORT", Integer.toString(port));
        return service.redirectErrorStream(true)
                .redirectOutput(
                        data.resolve("logs/extra-" + name + "-" + port + ".log").toFile());
    }

    /** Sends a signal to all of a worker's child JVMs. It may retire an idle one at any moment. */
    public static void signalChildren(String name, ProcessHandle worker) {
        worker.children().forEach(child -> Shell.run(Shell.command("sh", "-c", "kill -" + name + " " + child.pid())));
    }

    /** A loopback port that is free now. */
    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        noether("down").successfulOutput();
    }
}
