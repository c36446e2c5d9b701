package org.pithsolver.bench.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The subproblems of one cluster solve, and how long they would take on any number of workers. */
final class Schedule {
    private final Map<Long, List<Task>> children = new HashMap<>();
    private int size;
    private long cpuNanos;
    private long wallNanos;

    private record Task(long id, long nanos) {}

    private record Finish(long at, long id) {}

    private Schedule() {}

    /** Reads the lines of a cluster's trace. */
    static Schedule read(List<String> lines) {
        Schedule schedule = new Schedule();
        for (String line : lines) {
            long[] fields = Arrays.stream(line.split("\t", -1))
                    .mapToLong(Long::parseLong)
                    .toArray();
            schedule.children
                    .computeIfAbsent(fields[1], unused -> new ArrayList<>())
                    .add(new Task(fields[0], fields[2]));
            schedule.size++;
            schedule.cpuNanos += fields[2];
            schedule.wallNanos = Math.max(schedule.wallNanos, fields[3]);
        }
        schedule.children.values().forEach(tasks -> tasks.sort(Comparator.comparingLong(Task::id)));
        return schedule;
    }

    int size() {
        return size;
    }

    double cpuSeconds() {
        return cpuNanos / 1e9;
    }

    double wallSeconds() {
        return wallNanos / 1e9;
    }

    /** Replays the queue: a free worker takes its head, and a subproblem's pieces join its tail when it ends. */
    double seconds(int workers) {
        Deque<Task> queue = new ArrayDeque<>(children.getOrDefault(-1L, List.of()));
        PriorityQueue<Finish> running = new PriorityQueue<>(Comparator.comparingLong(Finish::at));
        long now = 0;
        while (!queue.isEmpty() || !running.isEmpty()) {
            while (!queue.isEmpty() && running.size() < workers) {
                Task task = queue.remove();
                running.add(new Finish(now + task.nanos(), task.id()));
            }
            Finish next = running.remove();
            now = next.at();
            queue.addAll(children.getOrDefault(next.id(), List.of()));
        }
        return now / 1e9;
    }
}
