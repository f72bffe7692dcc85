package dev.noether.internal.gateway.access;

import dev.noether.internal.gateway.Problem;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Stands before every route, and decides who is asking and whether they may. */
@Singleton
public final class Gate {
    private static final String VISIT = "noether.visit";

    /** How long a gateway that stops lets waits, streams and uploads go on. */
    private static final int GRACE_MILLIS = 2_000;

    /** How long a client may go on sending a body that was refused. */
    private static final int DRAIN_MILLIS = 10_000;

    private static final int BEFORE_ALL_ROUTES = 1000;
    private static final Pattern NEEDS_KEY = Pattern.compile("/api.*|/q/(?!health(/|$)|openapi$).*", Pattern.DOTALL);
    private static final String CONTENT_SECURITY_POLICY = "default-src 'self'; style-src 'self'; "
            + "style-src-attr 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
            + "form-action 'self'; frame-ancestors 'none'";

    private final KeyRing keys;
    private final LoopbackGuard guard;

    Gate(KeyRing keys, @ConfigProperty(name = "noether.allowed-hosts") Optional<List<String>> allowedHosts) {
        this.keys = keys;
        this.guard = new LoopbackGuard(allowedHosts.orElse(List.of()));
    }

    /** Of a request that needs a key where keys are on. */
    public static Visit visit(RoutingContext context) {
        return Objects.requireNonNull(context.get(VISIT), "The request did not come through the gate");
    }

    /** Whose jobs such a request may see. */
    public static String owner(RoutingContext context) {
        return visit(context).owner();
    }

    void install(@Observes Filters filters) {
        filters.register(this::handle, BEFORE_ALL_ROUTES);
    }

    /** Quarkus waits for the open requests, and some would stay for minutes. */
    void stop(@Observes ShutdownDelayInitiatedEvent stopping, Vertx vertx) {
        vertx.setTimer(GRACE_MILLIS, id -> keys.dismissAll(Problem.unavailable("This gateway stops. Try again.")));
    }

    private void handle(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        // An answer may end on a worker thread. Only on the event loop can the request not end while it is drained.
        Context eventLoop = context.vertx().getOrCreateContext();
        context.addEndHandler(ended -> {
            if (!context.request().isEnded()) {
                eventLoop.runOnContext(now -> drain(context));
            }
        });
        try {
            admit(context);
        } catch (Problem problem) {
            problem.send(context.response());
            return;
        }
        context.next();
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!keys.areOn()) {
            guard.check(authority(request), request.getHeader(HttpHeaders.ORIGIN));
        }
        if (NEEDS_KEY.matcher(path(context)).matches()) {
            if (!keys.areKnown()) {
                throw Problem.databaseUnavailable();
            }
            Visit visit =
                    keys.admit(request.getHeader(HttpHeaders.AUTHORIZATION)).arrive();
            context.put(VISIT, visit).addEndHandler(ended -> visit.end());
        }
    }

    private static String authority(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }

    private static String path(RoutingContext context) {
        try {
            context.queryParams();
            return context.normalizedPath();
        } catch (RuntimeException e) {
            throw Problem.invalid(
                    "The address has a % that is not followed by two hexadecimal digits. Write it as %25.");
        }
    }

    /** Drops what is left of a body: a client that is still sending would not see the answer. */
    private static void drain(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!request.isEnded() && !context.response().closed()) {
            long timer = context.vertx().setTimer(DRAIN_MILLIS, id -> {
                if (!request.isEnded()) {
                    request.connection().close();
                }
            });
            request.handler(dropped -> {})
                    .endHandler(end -> context.vertx().cancelTimer(timer))
                    .resume();
        }
    }
}
