package dev.noether.internal.runtime.kafka;

import static dev.noether.internal.runtime.kafka.Cluster.await;

import dev.noether.internal.runtime.BrokerUnavailableException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.FeatureUpdate;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Makes a cluster fit for Noether, or says what an administrator must do. Any number of services may do it at once. */
final class SetUp {
    private static final Logger LOG = Logger.getLogger(SetUp.class);
    private static final String SHARE_VERSION = "share.version";
    private static final ConfigEntry FROM_THE_START = new ConfigEntry("share.auto.offset.reset", "earliest");

    private final Admin admin;
    private final KafkaSettings settings;

    SetUp(Admin admin, KafkaSettings settings) {
        this.admin = admin;
        this.settings = settings;
    }

    /** The topics come last: a group that finds one before it has its setting skips the records that are there. */
    void run(Collection<String> families, List<String> missingTopics) throws InterruptedException {
        enableShareGroups();
        for (String family : families) {
            readFromTheStart(Topics.group(family));
            if (!missingTopics.contains(Lane.SINGLE.topic(family))) {
                dropConsumedJobIds(family);
            }
        }
        create(missingTopics);
    }

    private void enableShareGroups() throws InterruptedException {
        FinalizedVersionRange level = await(admin.describeFeatures().featureMetadata())
                .finalizedFeatures()
                .get(SHARE_VERSION);
        if (level != null && level.maxVersionLevel() >= 1) {
            return;
        }
        if (!settings.enableShareGroups()) {
            throw new BrokerUnavailableException(
                    "Kafka has share groups turned off, so jobs wait. On Kafka 4.4 or later, an administrator must run "
                            + command("kafka-features.sh", "upgrade --feature share.version=1"),
                    null);
        }
        await(admin.updateFeatures(
                        Map.of(SHARE_VERSION, new FeatureUpdate((short) 1, FeatureUpdate.UpgradeType.UPGRADE)))
                .all());
    }

    /** Without this, requests that are older than the group start later, when a gateway has published them again. */
    private void readFromTheStart(String group) throws InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.GROUP, group);
        List<AlterConfigOp> change = List.of(new AlterConfigOp(FROM_THE_START, AlterConfigOp.OpType.SET));
        refusal(admin.incrementalAlterConfigs(Map.of(resource, change)).all())
                .ifPresent(refusal -> LOG.warnf(
                        "%s. Unless it has been done, an administrator must run %s",
                        refusal.getMessage(),
                        command(
                                "kafka-configs.sh",
                                "--alter --group " + group + " --add-config share.auto.offset.reset=earliest")));
    }

    /** Version 0.1.0 sent bare job ids to a consumer group. Skipping a day of those would hold up new requests. */
    private void dropConsumedJobIds(String family) throws InterruptedException {
        try {
            Map<TopicPartition, RecordsToDelete> consumed = new HashMap<>();
            await(admin.listConsumerGroupOffsets("noether.workers." + family).partitionsToOffsetAndMetadata())
                    .forEach((partition, position) -> {
                        if (position != null && partition.topic().equals(Lane.SINGLE.topic(family))) {
                            consumed.put(partition, RecordsToDelete.beforeOffset(position.offset()));
                        }
                    });
            await(admin.deleteRecords(consumed).all());
        } catch (BrokerUnavailableException e) {
            LOG.debugf("Workers will skip the old messages one by one: %s", e.getMessage());
        }
    }

    private void create(List<String> topics) throws InterruptedException {
        List<NewTopic> wanted = topics.stream()
                .map(topic -> new NewTopic(topic, Optional.of(settings.partitions()), settings.replication()))
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(wanted).values().values()) {
            Optional<BrokerUnavailableException> refusal =
                    refusal(creation).filter(e -> !(e.getCause() instanceof TopicExistsException));
            if (refusal.isPresent()) {
                throw new BrokerUnavailableException(
                        refusal.get().getMessage() + ". Jobs wait until an administrator has run "
                                + command("kafka-topics.sh", "--create --if-not-exists --topic T") + " for T in "
                                + String.join(" ", topics),
                        refusal.get());
            }
        }
    }

    /** The reason why Kafka will not do this; an outage is thrown instead. */
    private static Optional<BrokerUnavailableException> refusal(KafkaFuture<Void> step) throws InterruptedException {
        try {
            await(step);
            return Optional.empty();
        } catch (BrokerUnavailableException e) {
            if (e.getCause() instanceof RetriableException) {
                throw e;
            }
            return Optional.of(e);
        }
    }

    private String command(String tool, String arguments) {
        return "`" + tool + " --bootstrap-server " + settings.clients().get("bootstrap.servers") + " " + arguments
                + "`";
    }
}
