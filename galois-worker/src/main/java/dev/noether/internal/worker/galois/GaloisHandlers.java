package dev.noether.internal.worker.galois;

import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Handler;
import dev.noether.internal.jobs.HandlerSet;
import dev.noether.internal.jobs.galois.GaloisKinds;
import java.util.List;

/** The handlers of the {@code galois.*} kinds. */
public final class GaloisHandlers implements HandlerSet {
    @Override
    public Family family() {
        return Family.GALOIS;
    }

    @Override
    public List<Handler<?, ?>> handlers() {
        return List.of(
                new Handler<>(GaloisKinds.GROUP, GaloisGroupHandler::compute),
                new Handler<>(GaloisKinds.SUBFIELDS, SubfieldsHandler::compute),
                new Handler<>(GaloisKinds.RADICALS, RadicalsHandler::compute),
                new Handler<>(GaloisKinds.RELATIVE_INVARIANT, RelativeInvariantHandler::compute),
                new Handler<>(GaloisKinds.RESOLVENT, ResolventHandler::compute));
    }
}
