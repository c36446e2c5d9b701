package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InformerTest {
    private final Informer<Integer> informer = new Informer<>();
    private final Mailbox mailbox = new Mailbox();
    private final List<Integer> heard = new ArrayList<>();

    private static void inThreads(int count, Runnable work) throws InterruptedException {
        List<Thread> threads =
                Stream.generate(() -> new Thread(work)).limit(count).toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    @Test
    void whenHearsOneNoticeAndWheneverHearsAll() {
        informer.whenNotified(mailbox, notice -> heard.add(-notice));
        informer.wheneverNotified(mailbox, heard::add);
        informer.notifyWith(1);
        informer.notifyWith(2);
        assertEquals(List.of(-1, 1, 2), heard);
    }

    @Test
    void aNoticeFromAnotherThreadWaitsForTheSubscribersThread() throws InterruptedException {
        Set<Thread> threads = new HashSet<>();
        informer.wheneverNotified(mailbox, notice -> {
            threads.add(Thread.currentThread());
            heard.add(notice);
        });
        inThreads(1, () -> List.of(1, 2, 3).forEach(informer::notifyWith));
        assertEquals(List.of(), heard);
        mailbox.drain();
        assertEquals(List.of(1, 2, 3), heard);
        assertEquals(Set.of(Thread.currentThread()), threads);
    }

    @Test
    void racingPublishersLoseNoNoticeAndFireAOneOffSubscriberOnce() throws InterruptedException {
        informer.whenNotified(mailbox, notice -> heard.add(-1));
        informer.wheneverNotified(mailbox, heard::add);
        inThreads(4, () -> IntStream.range(0, 1000).forEach(informer::notifyWith));
        mailbox.drain();
        assertEquals(1, Collections.frequency(heard, -1));
        assertEquals(4001, heard.size());
    }

    @Test
    void aClosedSubscriptionHearsNothingMoreNotEvenWhatWasWaiting() throws InterruptedException {
        Informer.Subscription subscription = informer.wheneverNotified(mailbox, heard::add);
        assertTrue(informer.hasSubscribers());
        inThreads(1, () -> informer.notifyWith(1));
        subscription.close();
        informer.notifyWith(2);
        mailbox.drain();
        assertEquals(List.of(), heard);
        assertFalse(informer.hasSubscribers());
    }
}
