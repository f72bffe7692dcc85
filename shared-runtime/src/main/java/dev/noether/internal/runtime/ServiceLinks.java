package dev.noether.internal.runtime;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/** Ignores the {@code NOETHER_PORT=tcp://...} that Kubernetes gives every pod beside a service named noether. */
@Priority(Priorities.LIBRARY)
public final class ServiceLinks implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue found = context.proceed(name);
        boolean isLink = name.equals("NOETHER_PORT")
                && found != null
                && String.valueOf(found.getValue()).contains("://");
        return isLink ? null : found;
    }
}
