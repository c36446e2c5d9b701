package org.pithsolver.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ClausePoolTest {
    private final ClausePool pool = new ClausePool();

    private void publish(long name, int newest, String author) {
        pool.publish(new ClausePool.Entry(new long[] {name}, 1, newest, author));
    }

    private List<Long> read(long from, String reader) {
        List<ClausePool.Entry> clauses = new ArrayList<>();
        pool.collect(from, reader, clauses);
        return clauses.stream().map(clause -> clause.names()[0]).toList();
    }

    @Test
    void aReaderGetsTheClausesOfOthersInOrder() {
        publish(1, -1, "a");
        publish(2, -1, "b");
        publish(3, -1, "a");
        assertEquals(List.of(2L), read(0, "a"));
        assertEquals(List.of(1L, 3L), read(0, "b"));
    }

    @Test
    void aReaderGoesOnWhereItLeftOff() {
        publish(1, -1, "a");
        long position = pool.collect(0, "b", new ArrayList<>());
        assertEquals(List.of(), read(position, "b"));
        publish(2, -1, "a");
        assertEquals(List.of(2L), read(position, "b"));
    }

    @Test
    void aReaderFarBehindGetsOnlyTheLatest() {
        int count = 50_000;
        for (int i = 0; i < count; i++) {
            publish(i, -1, "a");
        }
        List<Long> read = read(0, "b");
        assertTrue(read.size() > 1000 && read.size() < count);
        assertEquals(LongStream.range(count - read.size(), count).boxed().toList(), read);
    }

    @Test
    void clausesOnForgottenVariablesGo() {
        for (int newest = -1; newest < 4; newest++) {
            publish(newest, newest, "a");
        }
        pool.forgetFrom(2);
        assertEquals(List.of(-1L, 0L, 1L), read(0, "b"));
    }
}
