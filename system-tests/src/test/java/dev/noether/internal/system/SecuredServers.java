package dev.noether.internal.system;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;

/** What an operator would have, on loopback: PostgreSQL with TLS, PgBouncer before it, and Kafka with SASL over TLS. */
final class SecuredServers implements AutoCloseable {
    static final String DATABASE = "secured";
    static final String KAFKA_PASSWORD = "a-password";

    private final RunningSystem system = RunningSystem.shared();
    private final Map<String, String> login = system.environment();
    private final int postgresPort =
            URI.create(login.get("NOETHER_DB_URL").substring("jdbc:".length())).getPort();
    private final int poolerPort = RunningSystem.freePort();
    private final int kafkaPort = RunningSystem.freePort();
    private final List<Process> running = new ArrayList<>();
    private final Path directory;
    private final Certificate certificate;

    /** A certificate for 127.0.0.1 that is its own authority. */
    record Certificate(Path file, Path key) {
        static Certificate make(Path directory, String name) throws IOException {
            Certificate made = new Certificate(directory.resolve(name + ".pem"), directory.resolve(name + ".key"));
            String options = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=127.0.0.1"
                    + " -addext subjectAltName=IP:127.0.0.1,DNS:localhost";
            ProcessBuilder openssl = Shell.command("openssl", options.split(" ", -1));
            openssl.command().addAll(List.of("-out", made.file.toString(), "-keyout", made.key.toString()));
            Shell.run(openssl).successfulOutput();
            Files.setPosixFilePermissions(made.key, PosixFilePermissions.fromString("rw-r--r--"));
            return made;
        }
    }

    SecuredServers(Path directory, Certificate certificate) {
        this.directory = directory;
        this.certificate = certificate;
    }

    String directUrl(Certificate trusted) {
        return url(postgresPort, trusted);
    }

    String pooledUrl() {
        return url(poolerPort, certificate) + "&prepareThreshold=0";
    }

    private static String url(int port, Certificate trusted) {
        return "jdbc:postgresql://127.0.0.1:%d/%s?sslmode=verify-full&sslrootcert=%s"
                .formatted(port, DATABASE, trusted.file());
    }

    String brokers() {
        return "127.0.0.1:" + kafkaPort;
    }

    /** An empty database in the shared system's server, which takes TLS connections from now on. */
    void startPostgres() throws IOException, SQLException {
        Path cluster = system.data().resolve("postgres");
        Files.copy(certificate.file(), cluster.resolve("server.crt"), StandardCopyOption.REPLACE_EXISTING);
        Path key = Files.copy(certificate.key(), cluster.resolve("server.key"), StandardCopyOption.REPLACE_EXISTING);
        Files.setOwner(key, Files.getOwner(cluster));
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        execute("ALTER SYSTEM SET ssl = on", "SELECT pg_reload_conf()", "CREATE DATABASE " + DATABASE);
        Api.eventually().until(() -> system.query("SHOW ssl").equals("on"));
    }

    /** With fewer server connections than clients, so that a session's state would be seen to go astray. */
    void startPooler() throws IOException {
        Path users = Files.writeString(
                directory.resolve("users.txt"),
                "\"%s\" \"%s\"\n".formatted(login.get("NOETHER_DB_USER"), login.get("NOETHER_DB_PASSWORD")));
        String settings =
                """
                [databases]
                %1$s = host=localhost port=%2$d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %3$d
                unix_socket_dir =
                pool_mode = transaction
                default_pool_size = 3
                server_round_robin = 1
                ignore_startup_parameters = extra_float_digits
                auth_type = scram-sha-256
                auth_file = %4$s
                client_tls_sslmode = require
                client_tls_cert_file = %5$s
                client_tls_key_file = %6$s
                server_tls_sslmode = verify-full
                server_tls_ca_file = %5$s
                """
                        .formatted(DATABASE, postgresPort, poolerPort, users, certificate.file(), certificate.key());
        ProcessBuilder pooler = Shell.command(
                "pgbouncer",
                Files.writeString(directory.resolve("pgbouncer.ini"), settings).toString());
        // It refuses to run as root.
        if (Files.getAttribute(users, "unix:uid").equals(0)) {
            Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
            pooler.command().addAll(List.of("--user", "nobody"));
        }
        Path log = start("pgbouncer", pooler);
        Api.eventually().until(() -> Files.readString(log).contains("process up"));
    }

    /** A broker with the settings of the compose file's, but for where it listens and stores. */
    void startKafka(Map<String, String> container) throws IOException, ExecutionException, InterruptedException {
        int internalPort = RunningSystem.freePort();
        Path keyStore = Files.writeString(
                directory.resolve("broker.pem"),
                Files.readString(certificate.key()) + Files.readString(certificate.file()));
        String fromCompose = container.entrySet().stream()
                .map(variable -> property(variable.getKey()) + "=" + variable.getValue() + "\n")
                .collect(Collectors.joining());
        String own =
                """
                listeners=SASL_SSL://%1$s,PLAINTEXT://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
                advertised.listeners=SASL_SSL://%1$s,PLAINTEXT://127.0.0.1:%2$d
                listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
                controller.quorum.voters=1@127.0.0.1:%3$d
                log.dirs=%4$s
                log.cleaner.dedupe.buffer.size=4194304
                ssl.keystore.type=PEM
                ssl.keystore.location=%5$s
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=\
                org.apache.kafka.common.security.scram.ScramLoginModule required;
                """
                        .formatted(
                                brokers(),
                                internalPort,
                                RunningSystem.freePort(),
                                directory.resolve("kafka"),
                                keyStore);
        start(
                "kafka",
                Shell.command(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        container.get("KAFKA_HEAP_OPTS"),
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-jar",
                        Shell.DISTRIBUTION
                                .resolve("lib/services/kafka/kafka-broker.jar")
                                .toString(),
                        Files.writeString(directory.resolve("kafka.properties"), fromCompose + own)
                                .toString()));
        try (Admin admin = new Broker("127.0.0.1:" + internalPort).admin()) {
            ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion("noether", scram, KAFKA_PASSWORD)))
                    .all()
                    .get();
        }
    }

    private static String property(String variable) {
        return variable.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.');
    }

    private Path start(String name, ProcessBuilder server) throws IOException {
        Path log = Shell.CHECKOUT.resolve("system-tests/target/secured-" + name + ".log");
        running.add(
                server.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        return log;
    }

    private void execute(String... statements) throws SQLException {
        try (Connection connection = system.database();
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    @Override
    public void close() throws SQLException {
        running.forEach(server -> server.destroyForcibly().onExit().join());
        execute(
                "DROP DATABASE IF EXISTS " + DATABASE + " WITH (FORCE)",
                "ALTER SYSTEM RESET ssl",
                "SELECT pg_reload_conf()");
    }
}
