package dev.noether.internal.runtime.kafka;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The names of the share groups, and of the topics that are no {@link Lane}. */
public final class Topics {
    public static final String EVENTS = "noether.events";
    public static final String PROGRESS = "noether.progress";
    public static final String DEAD_LETTERS = "noether.dead-letters";

    private Topics() {}

    static String group(String family) {
        return "noether.work." + family;
    }

    static List<String> of(Collection<String> families) {
        List<String> topics = new ArrayList<>(List.of(EVENTS, PROGRESS, DEAD_LETTERS));
        for (Lane lane : Lane.values()) {
            families.forEach(family -> topics.add(lane.topic(family)));
        }
        return topics;
    }
}
