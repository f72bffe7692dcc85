package dev.noether.internal.benchmarks.load;

import dev.noether.internal.jobs.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.ProcessBuilder.Redirect;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The benchmark's own local system, on loopback and in a temporary directory. It measures no other. */
final class TargetSystem implements AutoCloseable {
    private final Path launcher;
    private final Path data = Files.createTempDirectory("noether-load");
    private String url = "";

    private TargetSystem(Path launcher) throws IOException {
        this.launcher = launcher;
    }

    /** A system that is removed when it is closed, or when the benchmark is interrupted. */
    static TargetSystem of(Path launcher) throws IOException {
        TargetSystem system = new TargetSystem(launcher.toAbsolutePath());
        Runtime.getRuntime().addShutdownHook(new Thread(system::close));
        return system;
    }

    /** Starts the system afresh, with workers that compute one job at a time on one thread. */
    void restart(int workers) throws IOException, InterruptedException {
        noether("down");
        String announcement = noether("up", "--port", "0", "--workers", Integer.toString(workers));
        url = announcement.substring(announcement.indexOf("http://")).strip();
    }

    @Override
    public synchronized void close() {
        try {
            if (Files.exists(data)) {
                remove();
            }
        } catch (IOException | InterruptedException failure) {
            System.err.println("The benchmark's system was not removed: " + failure.getMessage());
        }
    }

    private void remove() throws IOException, InterruptedException {
        noether("down");
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Submits a job and waits for it. Anything but a success of the expected sort ends the benchmark. */
    void solve(String request, boolean cached) throws IOException {
        expect(post("/api/v1/jobs?wait=60", request), "\"state\":\"succeeded\"", "\"cached\":" + cached);
    }

    /** Gives the batch's path. */
    String submitBatch(String requests) throws IOException {
        return "/api/v1/batches/" + field(expect(post("/api/v1/batches?results=false", requests)), "id");
    }

    /** The batch's document once all its jobs have succeeded. */
    String awaitBatch(String path, int size) throws IOException {
        String document;
        do {
            document = get(path + "?results=false&wait=60");
        } while (field(document, "done").equals("false"));
        if (!field(document, "succeeded").equals(Integer.toString(size))) {
            throw new IOException("Some jobs of " + path + " did not succeed.");
        }
        return document;
    }

    String get(String path) throws IOException {
        return expect(open(path));
    }

    String digest(String path) throws IOException {
        return Request.digest(get(path));
    }

    /** Runs a search that must find something. */
    void search(String query) throws IOException {
        expect(open("/api/v1/results?" + query), "\"key\":");
    }

    Connection database() throws IOException, SQLException {
        Properties variables = new Properties();
        try (Reader reader = Files.newBufferedReader(data.resolve("services.env"))) {
            variables.load(reader);
        }
        return DriverManager.getConnection(
                variables.getProperty("NOETHER_DB_URL"),
                variables.getProperty("NOETHER_DB_USER"),
                variables.getProperty("NOETHER_DB_PASSWORD"));
    }

    void execute(String sql) throws IOException, SQLException {
        try (Connection database = database();
                Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Statements a second in PostgreSQL's log, while the gateway is paused. */
    double idleStatements(Duration time) throws IOException, InterruptedException, SQLException {
        signal("STOP", "gateway");
        try {
            execute("ALTER SYSTEM SET log_statement = 'all'");
            execute("SELECT pg_reload_conf()");
            Thread.sleep(1000);
            long before = loggedStatements();
            Thread.sleep(time.toMillis());
            return (loggedStatements() - before) * 1000.0 / time.toMillis();
        } finally {
            execute("ALTER SYSTEM RESET log_statement");
            execute("SELECT pg_reload_conf()");
            signal("CONT", "gateway");
        }
    }

    private long loggedStatements() throws IOException {
        try (Stream<String> lines = Files.lines(data.resolve("logs/postgres.log"))) {
            return lines.filter(line -> line.matches(".*LOG: +(execute|statement).*"))
                    .count();
        }
    }

    /** Sends a signal to the first of this system's processes of that name. */
    void signal(String signal, String name) throws IOException, InterruptedException {
        String state = Files.readString(data.resolve("state.json"));
        String pid = field(state.substring(state.indexOf('"' + name + '"')), "pid");
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid)
                .inheritIO()
                .start()
                .waitFor();
    }

    /** The first number or word that has this name in the JSON. */
    static String field(String json, String name) {
        Matcher value = Pattern.compile('"' + name + "\" *: *\"?([\\w-]+)").matcher(json);
        if (!value.find()) {
            throw new IllegalStateException("There is no " + name + " in " + json);
        }
        return value.group(1);
    }

    private HttpURLConnection post(String path, String request) throws IOException {
        HttpURLConnection connection = open(path);
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/json");
        try (OutputStream body = connection.getOutputStream()) {
            body.write(request.getBytes(StandardCharsets.UTF_8));
        }
        return connection;
    }

    private HttpURLConnection open(String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Accept", "application/json");
        connection.setReadTimeout(70_000);
        return connection;
    }

    private static String expect(HttpURLConnection connection, String... marks) throws IOException {
        try (InputStream body = connection.getInputStream()) {
            String answer = new String(body.readAllBytes(), StandardCharsets.UTF_8);
            if (!Stream.of(marks).allMatch(answer::contains)) {
                throw new IOException("Expected " + List.of(marks) + " in " + answer);
            }
            return answer;
        }
    }

    private String noether(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(launcher.toString()).redirectError(Redirect.INHERIT);
        command.command().addAll(List.of(arguments));
        command.environment().put("NOETHER_DATA", data.toString());
        command.environment().put("NOETHER_JOB_THREADS", "1");
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed.");
        }
        return output;
    }
}
