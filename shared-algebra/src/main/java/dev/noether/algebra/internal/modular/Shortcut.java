package dev.noether.algebra.internal.modular;

/**
 * Something that makes a step of a trace quicker, and takes the time of a few primes to find. Processes that apply the
 * same trace can tell each other. No image depends on it.
 */
public interface Shortcut {
    /** Many primes will follow, so the next one should look for it. */
    void seekSoon();

    /** Empty until it is found or adopted. */
    int[] found();

    /** Takes what another process has {@link #found}, unless that is of no use. */
    void adopt(int[] found);
}
