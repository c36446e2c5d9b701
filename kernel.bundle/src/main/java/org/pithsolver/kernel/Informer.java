package org.pithsolver.kernel;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Publish and subscribe, across threads. A subscriber always runs in the thread that subscribed: at once if that
 * thread publishes, and otherwise when it drains its {@link Mailbox}.
 *
 * @param <T> what is published
 */
public final class Informer<T> {
    private final List<Subscriber<T>> subscribers = new CopyOnWriteArrayList<>();

    /** Makes an informer with no subscriber. */
    public Informer() {}

    /** A subscription, which closing ends. */
    @ProviderType
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    /** Subscribes for the next notice only. */
    public Subscription whenNotified(Mailbox mailbox, Consumer<? super T> response) {
        return subscribe(mailbox, response, true);
    }

    /** Subscribes for every notice. */
    public Subscription wheneverNotified(Mailbox mailbox, Consumer<? super T> response) {
        return subscribe(mailbox, response, false);
    }

    private Subscription subscribe(Mailbox mailbox, Consumer<? super T> response, boolean once) {
        Subscriber<T> subscriber = new Subscriber<>(subscribers, mailbox, response, once);
        subscribers.add(subscriber);
        return subscriber;
    }

    /** Tells whether anyone listens, so that a publisher can skip building a notice. */
    public boolean hasSubscribers() {
        return !subscribers.isEmpty();
    }

    /** Publishes a notice. */
    public void notifyWith(T notice) {
        for (Subscriber<T> subscriber : subscribers) {
            if (!subscriber.once || subscribers.remove(subscriber)) {
                subscriber.deliver(notice);
            }
        }
    }

    private static final class Subscriber<T> implements Subscription {
        private final List<Subscriber<T>> list;
        private final Thread thread = Thread.currentThread();
        private final Mailbox mailbox;
        private final Consumer<? super T> response;
        private final boolean once;
        private volatile boolean closed;

        Subscriber(List<Subscriber<T>> list, Mailbox mailbox, Consumer<? super T> response, boolean once) {
            this.list = list;
            this.mailbox = mailbox;
            this.response = response;
            this.once = once;
        }

        void deliver(T notice) {
            if (thread.equals(Thread.currentThread())) {
                respond(notice);
            } else {
                mailbox.post(() -> respond(notice));
            }
        }

        private void respond(T notice) {
            if (!closed) {
                response.accept(notice);
            }
        }

        @Override
        public void close() {
            closed = true;
            list.remove(this);
        }
    }
}
