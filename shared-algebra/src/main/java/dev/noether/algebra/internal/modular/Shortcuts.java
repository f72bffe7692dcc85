package dev.noether.algebra.internal.modular;

import java.util.List;

/** The {@link Shortcut}s of one process's trace, as it shares them with other processes. */
public final class Shortcuts {
    private final List<? extends Shortcut> steps;
    private long shared;

    Shortcuts(List<? extends Shortcut> steps) {
        this.steps = steps;
    }

    public void seekSoon() {
        steps.forEach(Shortcut::seekSoon);
    }

    /** An entry for each step if this process has found something since it was last asked, and otherwise none. */
    public synchronized List<int[]> news() {
        long before = shared;
        shared = known();
        return shared > before ? steps.stream().map(Shortcut::found).toList() : List.of();
    }

    /** Takes another process's {@link #news}. */
    public synchronized void adopt(List<int[]> news) {
        if (news.size() == steps.size()) {
            long before = known();
            for (int step = 0; step < news.size(); step++) {
                steps.get(step).adopt(news.get(step));
            }
            shared += known() - before;
        }
    }

    private long known() {
        return steps.stream().filter(step -> step.found().length > 0).count();
    }
}
