package dev.noether.internal.cli.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One Kafka node that is its own KRaft controller. */
final class Kafka {
    // Paths are relative to the data directory, whose name may hold a comma, the separator of log.dirs.
    private static final String SETTINGS =
            """
            process.roles=broker,controller
            node.id=1
            listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
            advertised.listeners=PLAINTEXT://%1$s
            controller.listener.names=CONTROLLER
            controller.quorum.voters=1@%2$s
            log.dirs=kafka
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            share.coordinator.state.topic.replication.factor=1
            share.coordinator.state.topic.min.isr=1
            share.coordinator.state.topic.num.partitions=1
            share.coordinator.state.topic.segment.bytes=16777216
            auto.create.topics.enable=false
            # Workers join at their second heartbeat, and a paused one holds a record until its lock ends.
            group.share.min.heartbeat.interval.ms=2000
            group.share.heartbeat.interval.ms=2000
            group.share.assignment.interval.ms=0
            group.share.min.record.lock.duration.ms=4000
            group.share.record.lock.duration.ms=4000
            group.share.max.size=1000
            group.initial.rebalance.delay.ms=0
            group.min.session.timeout.ms=1000
            # A killed broker may register again only when its old session has run out.
            broker.session.timeout.ms=4000
            broker.heartbeat.interval.ms=500
            log.retention.hours=24
            log.segment.bytes=16777216
            log.cleaner.dedupe.buffer.size=4194304
            num.network.threads=2
            num.io.threads=2
            background.threads=2
            """;

    private final DataDirectory data;
    private final int port;
    private final int controllerPort;

    Kafka(DataDirectory data, int port, int controllerPort) {
        this.data = data;
        this.port = port;
        this.controllerPort = controllerPort;
    }

    String address() {
        return Ports.HOST + ":" + port;
    }

    Part prepare() throws IOException {
        Path settings = data.root().resolve("kafka.properties");
        Files.writeString(settings, SETTINGS.formatted(address(), Ports.HOST + ":" + controllerPort));
        List<String> command = Processes.java(
                "-Xms64m",
                "-Xmx384m",
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-jar",
                data.programs().resolve("kafka/kafka-broker.jar").toString(),
                settings.toString());
        ProcessBuilder process =
                new ProcessBuilder(command).directory(data.root().toFile());
        return new Part("kafka", port, process, data.log("kafka"), () -> Ports.accepts(port));
    }
}
