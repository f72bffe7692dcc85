package dev.noether.internal.runtime.worker;

import dev.noether.internal.broker.Broker;
import dev.noether.internal.runtime.Chore;
import dev.noether.internal.runtime.child.ChildCommand;
import dev.noether.internal.runtime.child.ChildPool;
import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.KafkaSettings;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.StoreFixture;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Workers with real children, on one real Kafka that all tests share. */
abstract class WorkerFixture extends StoreFixture {
    static final Duration NEVER = Duration.ofHours(1);

    private static final String BROKER =
            """
            process.roles=broker,controller
            node.id=1
            listeners=PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
            controller.listener.names=CONTROLLER
            controller.quorum.voters=1@127.0.0.1:%2$d
            log.dirs=kafka
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            share.coordinator.state.topic.replication.factor=1
            share.coordinator.state.topic.min.isr=1
            share.coordinator.state.topic.num.partitions=1
            group.share.min.heartbeat.interval.ms=200
            group.share.heartbeat.interval.ms=200
            group.share.assignment.interval.ms=0
            group.share.min.record.lock.duration.ms=4000
            group.share.record.lock.duration.ms=4000
            """;

    static final KafkaSettings KAFKA =
            new KafkaSettings(Map.of("bootstrap.servers", startKafka()), 1, Optional.empty(), false);
    private static final Cluster CLUSTER = new Cluster(KAFKA);
    private static final Producer<String, String> PRODUCER =
            new KafkaProducer<>(KAFKA.clients(), new StringSerializer(), new StringSerializer());

    private final List<Worker> workers = new ArrayList<>();
    private final Relay relay = new Relay(outbox, CLUSTER::isPrepared, WorkerFixture::send);
    private final Chore gateway = new Chore("gateway", Duration.ofMillis(20), () -> {
        sql("UPDATE outbox SET due_at = now() WHERE topic <> 'noether.events'");
        relay.relayDue();
    });

    record Worker(Membership membership, WorkerLoop loop) {
        void close() {
            membership.close();
            loop.close();
        }
    }

    @BeforeEach
    void startRelaying() {
        gateway.start();
    }

    @AfterEach
    void stopWorkers() {
        gateway.close();
        workers.forEach(Worker::close);
    }

    Worker startWorker(Duration longAfter) {
        List<String> command = ChildCommand.of(
                UnrulyChild.class, FAMILY, 64, 1, Duration.ofMillis(200), List.of("-XX:TieredStopAtLevel=1"));
        WorkerSettings settings = new WorkerSettings(FAMILY, 1, 1, longAfter, Duration.ofMinutes(1), 64);
        WorkerLoop loop = new WorkerLoop(settings, DATABASE, relay, new ChildPool(command));
        Worker worker = new Worker(new Membership(FAMILY, KAFKA, CLUSTER, loop::taker), loop);
        workers.add(worker);
        loop.start();
        worker.membership().start();
        patiently().until(worker.membership()::isComplete);
        return worker;
    }

    private static CompletableFuture<Void> send(ProducerRecord<String, String> record) {
        CompletableFuture<Void> sent = new CompletableFuture<>();
        var unused = PRODUCER.send(record, (place, failure) -> {
            if (failure == null) {
                sent.complete(null);
            } else {
                sent.completeExceptionally(failure);
            }
        });
        return sent;
    }

    private static String startKafka() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "kafka");
            int port = freePort();
            Files.writeString(folder.resolve("settings"), BROKER.formatted(port, freePort()));
            Process broker = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Broker.class.getName(),
                            "settings")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(broker::destroyForcibly));
            return "127.0.0.1:" + port;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    long computingProcess(Job job) {
        return Long.parseLong(once(job, latest -> latest.progress() != null).progress());
    }

    Job ended(Job job) {
        return once(job, latest -> latest.state().isFinal());
    }

    Job once(Job job, Predicate<Job> condition) {
        return patiently().until(() -> now(job), condition);
    }

    byte[] answer(Job job) throws IOException {
        try (InputStream stored = results.open(ended(job).result())) {
            return stored.readAllBytes();
        }
    }

    static ConditionFactory patiently() {
        return Awaitility.await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofMillis(20));
    }
}
