package dev.noether.internal.runtime.store;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the calls that come while a statement is on its way share the next one, and so its commit. The thread of the
 * oldest sends it.
 *
 * @param <Q> what one call asks
 * @param <A> its answer
 */
final class SharedStatement<Q, A> {
    private static final int MOST_CALLS = 32;

    private final Duration linger;
    private final Function<List<Q>, List<A>> statement;
    private final Queue<Call> waiting = new ArrayDeque<>();
    private boolean sending;

    private final class Call {
        final Q question;

        /** Released when it is answered, or when its thread must send. */
        final Semaphore called = new Semaphore(0);

        boolean answered;

        @Nullable
        A answer;

        @Nullable
        RuntimeException failure;

        Call(Q question) {
            this.question = question;
        }
    }

    /**
     * @param linger how long a call waits for company, unless the statement is full
     * @param statement gives the answers in the order of the questions
     */
    SharedStatement(Duration linger, Function<List<Q>, List<A>> statement) {
        this.linger = linger;
        this.statement = statement;
    }

    A ask(Q question) {
        Call own = new Call(question);
        enter(own);
        own.called.acquireUninterruptibly();
        if (!own.answered) {
            sendNext();
        }
        if (own.failure != null) {
            throw own.failure;
        }
        return Objects.requireNonNull(own.answer);
    }

    private void sendNext() {
        if (!isFull()) {
            LockSupport.parkNanos(linger.toNanos());
        }
        List<Call> group = take(MOST_CALLS);
        try {
            List<A> answers =
                    statement.apply(group.stream().map(call -> call.question).toList());
            for (int i = 0; i < group.size(); i++) {
                group.get(i).answer = answers.get(i);
            }
        } catch (RuntimeException e) {
            // Otherwise an outage would cost those that wait one deadline after another.
            group.addAll(take(Integer.MAX_VALUE));
            group.forEach(call -> call.failure = e);
        } finally {
            callNextSender();
            for (Call call : group) {
                call.answered = true;
                call.called.release();
            }
        }
    }

    private synchronized void enter(Call call) {
        waiting.add(call);
        if (!sending) {
            callNextSender();
        }
    }

    private synchronized boolean isFull() {
        return waiting.size() >= MOST_CALLS;
    }

    private synchronized void callNextSender() {
        sending = !waiting.isEmpty();
        if (sending) {
            waiting.element().called.release();
        }
    }

    private synchronized List<Call> take(int most) {
        List<Call> taken = new ArrayList<>();
        while (taken.size() < most && !waiting.isEmpty()) {
            taken.add(waiting.remove());
        }
        return taken;
    }
}
