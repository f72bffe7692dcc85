package dev.noether.internal.gateway.api;

import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.input.Requests;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads single requests, and keeps the latest short ones: scripts repeat theirs, and reading is much of a cache hit. */
final class RecentRequests {
    static final int KEPT = 256;
    private static final int LONGEST = 4096;

    /** The one that was used longest ago comes first. */
    private final Map<ByteBuffer, Request> byBody = new LinkedHashMap<>(KEPT, 0.75f, true);

    Request read(byte[] body) {
        if (body.length > LONGEST) {
            return Requests.one(body);
        }
        return find(body).orElseGet(() -> {
            Request request = Requests.one(body);
            if (request.input().length() <= LONGEST && request.warnings().isEmpty()) {
                keep(body, request);
            }
            return request;
        });
    }

    private synchronized Optional<Request> find(byte[] body) {
        return Optional.ofNullable(byBody.get(ByteBuffer.wrap(body)));
    }

    private synchronized void keep(byte[] body, Request request) {
        byBody.put(ByteBuffer.wrap(body.clone()), request);
        if (byBody.size() > KEPT) {
            byBody.remove(byBody.keySet().iterator().next());
        }
    }
}
