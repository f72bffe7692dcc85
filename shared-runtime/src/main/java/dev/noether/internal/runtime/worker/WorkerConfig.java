package dev.noether.internal.runtime.worker;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** A worker's settings: {@code jobMemoryMb} is the environment variable {@code NOETHER_JOB_MEMORY_MB}, and so on. */
@ConfigMapping(prefix = "noether")
public interface WorkerConfig {
    String family();

    OptionalLong jobMemoryMb();

    OptionalInt jobThreads();

    Optional<String> jobJavaOptions();

    @WithDefault("1")
    int slots();

    @WithDefault("2")
    int longSlots();

    @WithDefault("2000")
    long longAfterMillis();

    @WithDefault("1000")
    long spreadAfterMillis();

    @WithDefault("10")
    int leaseSeconds();
}
