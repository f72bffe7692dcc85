package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.noether.internal.system.SecuredServers.Certificate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The manual's settings for TLS, SASL and a pooler, put in .env and taken through the compose file to the image. The
 * gateway and the Gröbner worker go through PgBouncer, and the bracket worker straight to PostgreSQL.
 */
@Tag("extended")
class SecuredDeploymentIT {
    private static final Pattern COUNTED =
            Pattern.compile("noether_compute_seconds_count\\{family=\"groebner\",outcome=\"succeeded\"} [1-9]");

    @TempDir
    static Path directory;

    private static Certificate certificate;
    private static SecuredServers servers;
    private static Image image;
    private static Map<String, String> gateway;
    private static Map<String, String> podWorker;
    private static Path podLog;
    private static String token;

    @BeforeAll
    static void deploy() throws Exception {
        List.of("openssl", "pgbouncer", "curl").forEach(Peers::require);
        certificate = Certificate.make(directory, "server");
        servers = new SecuredServers(directory, certificate);
        ComposeFile compose = ComposeFile.read(directory, dotEnv());
        servers.startPostgres();
        servers.startPooler();
        servers.startKafka(compose.environment("kafka"));

        image = new Image(directory.resolve("image"));
        gateway = compose.environment("gateway");
        gateway.put("NOETHER_HOST", "127.0.0.1");
        gateway.put("NOETHER_PORT", "" + RunningSystem.freePort());
        token = image.run(gateway, "keys", "create", "seminar")
                .successfulOutput()
                .strip();
        image.start("secured-gateway", gateway);
        Map<String, String> worker = compose.environment("groebner-worker");
        worker.put("NOETHER_PORT", "" + RunningSystem.freePort());
        image.start("secured-groebner-worker", worker);
        startAsPod(compose.environment("bracket-worker"));
        Api.eventually().until(() -> image.isHealthy(gateway) && image.isHealthy(worker));
    }

    private static Map<String, String> dotEnv() {
        Map<String, String> settings = new HashMap<>(RunningSystem.shared().environment());
        settings.put("NOETHER_DB_URL", servers.pooledUrl());
        settings.put("KAFKA_BOOTSTRAP_SERVERS", servers.brokers());
        settings.put("KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
        settings.put("KAFKA_SASL_MECHANISM", "SCRAM-SHA-512");
        settings.put(
                "KAFKA_SASL_JAAS_CONFIG",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"noether\" password=\""
                        + SecuredServers.KAFKA_PASSWORD + "\";");
        settings.put("KAFKA_SSL_TRUSTSTORE_TYPE", "PEM");
        settings.put("KAFKA_SSL_TRUSTSTORE_LOCATION", certificate.file().toString());
        settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", certificate.file().toString());
        settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES", certificate.key().toString());
        settings.put("QUARKUS_HTTP_SSL_PORT", "" + RunningSystem.freePort());
        return settings;
    }

    /** With Kubernetes's variable, too little memory, and an address of its own on which the default port is free. */
    private static void startAsPod(Map<String, String> worker) throws IOException {
        podWorker = worker;
        int unique = RunningSystem.freePort();
        worker.put("NOETHER_HOST", "127.1." + unique / 256 + "." + unique % 256);
        worker.put("NOETHER_PORT", "tcp://" + worker.get("NOETHER_HOST") + ":80");
        worker.put("NOETHER_DB_URL", servers.directUrl(certificate));
        Path limit = Files.writeString(directory.resolve("memory.max"), (1L << 30) + "\n");
        worker.put("CGROUP_MEMORY_FILE", limit.toString());
        podLog = image.start("secured-bracket-worker", worker);
        Api.eventually().until(() -> Files.readString(podLog).contains(worker.get("NOETHER_HOST") + ":8081"));
    }

    @AfterAll
    static void stop() throws SQLException {
        if (image != null) {
            image.close();
        }
        if (servers != null) {
            servers.close();
        }
    }

    @Test
    void jobsAreComputedWithEveryConnectionEncrypted() throws SQLException {
        List<Question> questions = IntStream.range(0, 120)
                .filter(number -> number % 4 == 0 || (number % 4 == 3 && number % 10 != 9))
                .mapToObj(Question::numbered)
                .toList();
        String batch = questions.stream().map(Question::request).collect(Collectors.joining("\n"));

        JsonNode jobs = Api.parse(https("/api/v1/batches?wait=200", "--data-binary", batch))
                .path("jobs");

        assertThat(jobs).zipSatisfy(questions, (job, question) -> assertThat(
                        job.path("result").at(question.pointer()).asText())
                .isEqualTo(question.answer()));
        assertThat(Api.parse(https(
                                "/api/v1/jobs",
                                "--data-binary",
                                questions.get(0).request()))
                        .path("cached")
                        .asBoolean())
                .isTrue();
        // The gateway counts outcomes from Kafka's events, once it has begun to read them.
        AtomicInteger fresh = new AtomicInteger();
        Api.eventually().until(() -> {
            https("/api/v1/jobs?wait=5", "--data-binary", RoutesIT.basis("counted", fresh.incrementAndGet()));
            return COUNTED.matcher(https("/q/metrics")).find();
        });
        assertThat(RunningSystem.shared()
                        .query("SELECT bool_and(ssl) FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)"
                                + " WHERE backend_type = 'client backend' AND datname = '" + SecuredServers.DATABASE
                                + "'"))
                .isEqualTo("t");
    }

    @Test
    void theGatewaySpeaksNoPlainHttpAndTrustsNoOtherDatabase() throws IOException {
        Map<String, String> plain = new HashMap<>(gateway);
        plain.remove("QUARKUS_HTTP_INSECURE_REQUESTS");
        assertThat(image.isHealthy(plain)).isFalse();

        Map<String, String> wary = new HashMap<>(gateway);
        wary.put("NOETHER_DB_URL", servers.directUrl(Certificate.make(directory, "stranger")));
        assertThat(image.run(wary, "keys", "list").status()).isEqualTo(1);
    }

    @Test
    void aPodKeepsItsDefaultPortAndIsToldOfTooLittleMemory() throws IOException {
        Api.eventually().until(() -> image.isHealthy(podWorker));
        Map<String, String> unset = new HashMap<>(podWorker);
        unset.remove("NOETHER_PORT");
        assertThat(image.isHealthy(unset)).isTrue();
        assertThat(Files.readString(podLog)).contains("NOETHER_WORKER_MEMORY=7168m");
    }

    @Test
    void whatTheAlertsWatchIsThereFromTheStart() throws IOException {
        String metrics = https("/q/metrics");
        String rules = Files.readString(Shell.CHECKOUT.resolve("docker/prometheus/alerts.yml"));
        assertThat(Pattern.compile("noether_\\w+").matcher(rules).results().map(MatchResult::group))
                .isNotEmpty()
                .allMatch(name -> metrics.contains("\n" + name));
        assertThat(metrics)
                .contains("noether_compute_seconds_count{family=\"galois\",outcome=\"worker-lost\"} 0")
                .contains("noether_compute_seconds_count{family=\"galois\",outcome=\"internal-error\"} 0");
    }

    private static String https(String path, String... options) {
        ProcessBuilder curl = Shell.command("curl", options);
        curl.command()
                .addAll(List.of(
                        "--silent",
                        "--show-error",
                        "--noproxy",
                        "*",
                        "--cacert",
                        certificate.file().toString(),
                        "--header",
                        "Authorization: Bearer " + token,
                        "https://127.0.0.1:" + gateway.get("QUARKUS_HTTP_SSL_PORT") + path));
        return Shell.run(curl).successfulOutput();
    }
}
