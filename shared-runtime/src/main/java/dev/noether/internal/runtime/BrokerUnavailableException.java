package dev.noether.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Kafka cannot be used just now. The message says what an administrator must do, if anything. */
public final class BrokerUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrokerUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
