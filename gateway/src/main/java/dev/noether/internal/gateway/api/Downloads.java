package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Place;
import dev.noether.internal.gateway.access.Visit;
import io.netty.channel.ChannelHandlerContext;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/** A streamed answer holds a thread until it is read. This keeps a client that does not read from holding them all. */
public final class Downloads {
    private static final int LOOK_MILLIS = 200;
    private static final int BYTES_AHEAD = 256 << 10;

    @ServerResponseFilter
    public void watch(ContainerResponseContext response, RoutingContext context) {
        if (response.getEntity() instanceof StreamingOutput body) {
            Download download = new Download(context);
            StreamingOutput paced = out -> body.write(download.paced(out));
            response.setEntity(paced);
            long timer = context.vertx().setPeriodic(LOOK_MILLIS, id -> download.look());
            download.visit.atEnd(() -> context.vertx().cancelTimer(timer));
            leaveEventLoop();
        }
    }

    /** A route that began on the event loop, to receive a body, would write its answer there too. */
    private static void leaveEventLoop() {
        if (Context.isOnEventLoopThread()) {
            ResteasyReactiveRequestContext request = CurrentRequestManager.get();
            request.suspend();
            request.resume(Infrastructure.getDefaultWorkerPool());
        }
    }

    private static final class Download {
        private final RoutingContext context;
        private final Visit visit;
        private long written;

        Download(RoutingContext context) {
            this.context = context;
            this.visit = Gate.visit(context);
        }

        /** Vert.x counts no write that waits for its event loop, so without this a fast writer fills the memory. */
        OutputStream paced(OutputStream out) {
            return new FilterOutputStream(out) {
                private int unsent;

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    if (unsent >= BYTES_AHEAD) {
                        channel().executor().submit(() -> {}).syncUninterruptibly();
                        unsent = 0;
                    }
                    out.write(bytes, offset, length);
                    unsent += length;
                }
            };
        }

        private ChannelHandlerContext channel() {
            return ((ConnectionBase) context.request().connection()).channelHandlerContext();
        }

        void look() {
            HttpServerResponse response = context.response();
            visit.release(Place.STALLED_DOWNLOAD);
            if (response.bytesWritten() == written && !response.ended() && response.writeQueueFull()) {
                stall();
            }
            written = response.bytesWritten();
        }

        private void stall() {
            try {
                visit.take(Place.STALLED_DOWNLOAD);
            } catch (Problem tooMany) {
                // Vert.x's own close waits until the client has read what was written.
                var unused = channel().close();
            }
        }
    }
}
