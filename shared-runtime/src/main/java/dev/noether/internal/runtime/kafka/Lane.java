package dev.noether.internal.runtime.kafka;

/** The topics of one family. A worker takes from each only while it has room for that sort of work. */
public enum Lane {
    SINGLE("noether.jobs."),
    BATCH("noether.batches."),
    /** Jobs that were stopped for want of a long slot. */
    LONG("noether.long."),
    /** Pieces of a running job, for idle workers. */
    TASK("noether.tasks.");

    private final String prefix;

    Lane(String prefix) {
        this.prefix = prefix;
    }

    public String topic(String family) {
        return prefix + family;
    }

    boolean has(String topic) {
        return topic.startsWith(prefix);
    }
}
