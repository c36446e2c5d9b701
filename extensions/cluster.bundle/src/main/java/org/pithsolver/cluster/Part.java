package org.pithsolver.cluster;

import java.util.List;

/**
 * A subproblem on the queue.
 *
 * @param id rises along the queue, and is new each time that the subproblem is handed out
 * @param generation how many times it has been split for running long
 * @param pieces how many parts to split it into at once, or 0 to solve it
 * @param limits what sets it apart from the whole problem
 */
record Part(long id, int generation, int pieces, List<Limit> limits) {
    /** The most pieces that one worker makes at once. More are made in stages, by many workers. */
    private static final int WIDEST_SPLIT = 128;

    /** Returns how many pieces the next stage of its splitting makes. */
    int width() {
        return Math.min(pieces, WIDEST_SPLIT);
    }

    /** Returns one of the pieces that it was split into. */
    Part piece(long pieceId, List<Limit> pieceLimits) {
        int more = pieces > WIDEST_SPLIT ? (pieces + WIDEST_SPLIT - 1) / WIDEST_SPLIT : 0;
        return new Part(pieceId, pieces > 0 ? 0 : generation + 1, more, pieceLimits);
    }

    byte[] encode() {
        return Data.encode(List.of(id, (long) generation, (long) pieces, Limit.write(limits)));
    }

    static Part decode(byte[] bytes) {
        List<Object> data = Data.decode(bytes);
        return new Part((Long) data.get(0), Data.index(data.get(1)), Data.index(data.get(2)), Limit.read(data.get(3)));
    }
}
