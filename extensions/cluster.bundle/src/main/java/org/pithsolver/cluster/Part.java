package org.pithsolver.cluster;

import java.util.List;

/**
 * A subproblem on the queue.
 *
 * @param id rises along the queue, and is new each time that the subproblem is handed out
 * @param generation how many splits lie behind it
 * @param pieces how many parts to split it into at once, or 0 to solve it
 * @param limits what sets it apart from the whole problem
 */
record Part(long id, int generation, int pieces, List<Limit> limits) {
    byte[] encode() {
        return Data.encode(List.of(id, (long) generation, (long) pieces, Limit.write(limits)));
    }

    static Part decode(byte[] bytes) {
        List<Object> data = Data.decode(bytes);
        return new Part((Long) data.get(0), Data.index(data.get(1)), Data.index(data.get(2)), Limit.read(data.get(3)));
    }
}
