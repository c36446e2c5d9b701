package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.IntList;

/**
 * A snapshot of the bounds of rectangles, which finds those that may bear on a given one. The rectangles are the leaves
 * of a tree, in the order of their latest origins, and each node sums up the bounds below it. A whole subtree is passed
 * over if, along one axis, all of it can lie on either side of the given rectangle, or is sure to lie on one.
 */
final class Boxes {
    private static final int NO_SHORTLIST = -1;

    /** The tree starts at node 1, so this one is free to sum up the rectangles that changed. */
    private static final int CHANGED = 0;
    /** Side 2i is the horizontal one of rectangle i, and 2i + 1 the vertical one. */
    private final IntVar[] origin;

    private final IntVar[] size;
    private final int count;
    private final int leafSize;
    private final int leaves;

    /** Each of these has a place for each side, and then two for each node, which hold the extreme of its sides. */
    private final long[] earliestStart;

    private final long[] latestStart;
    private final long[] earliestEnd;
    private final long[] latestEnd;

    private final long[] corners;
    private final Ranking ranking;
    private int[] order;
    private final int[] rankOf;
    /** When many rectangles changed alike, the few that may bear on any of them; they then need no tree. */
    private final int[] shortlist;

    private int shortlisted = NO_SHORTLIST;
    private int searchesSinceBuild;
    private boolean isIndexed;

    Boxes(IntVar[] origin, IntVar[] size, int leafSize) {
        this.origin = origin;
        this.size = size;
        this.leafSize = leafSize;
        count = origin.length / 2;
        leaves = Integer.highestOneBit(Math.max(1, 2 * ((count + leafSize - 1) / leafSize) - 1));
        earliestStart = new long[2 * count + 4 * leaves];
        latestStart = new long[earliestStart.length];
        earliestEnd = new long[earliestStart.length];
        latestEnd = new long[earliestStart.length];
        corners = new long[count];
        ranking = new Ranking(corners);
        order = ranking.sorted();
        rankOf = new int[count];
        shortlist = new int[2 * leafSize];
    }

    /** Takes the snapshot afresh, as it must be after a backtrack. */
    void reload() {
        for (int side = 0; side < origin.length; side++) {
            refresh(side);
        }
        isIndexed = false;
        searchesSinceBuild = 0;
    }

    /** Reads the rectangles that are about to be searched for. The tree is built once the searches pay for it. */
    void update(IntList changed) {
        searchesSinceBuild += changed.size();
        boolean builds = leaves > 2 && searchesSinceBuild > (isIndexed ? leafSize + count / 8 : leafSize / 2);
        for (int k = 0; k < changed.size(); k++) {
            int i = changed.get(k);
            refresh(2 * i);
            refresh(2 * i + 1);
            for (int node = leaves + rankOf[i] / leafSize; node > 0 && isIndexed && !builds; node >>= 1) {
                summarise(node, 0);
                summarise(node, 1);
            }
        }
        shortlisted = builds && changed.size() > leafSize ? shortlistFor(changed) : NO_SHORTLIST;
        if (shortlisted != NO_SHORTLIST) {
            isIndexed = false;
            searchesSinceBuild = 0;
        } else if (builds) {
            build();
        }
    }

    private int shortlistFor(IntList changed) {
        for (int axis = 0; axis < 2; axis++) {
            empty(placeOf(CHANGED, axis));
            for (int k = 0; k < changed.size(); k++) {
                include(placeOf(CHANGED, axis), 2 * changed.get(k) + axis);
            }
        }
        int found = 0;
        for (int i : order) {
            if (!isClear(placeOf(CHANGED, 0), 2 * i) && !isClear(placeOf(CHANGED, 1), 2 * i + 1)) {
                if (found == shortlist.length) {
                    return NO_SHORTLIST;
                }
                shortlist[found++] = i;
            }
        }
        return found;
    }

    private void build() {
        for (int i = 0; i < count; i++) {
            corners[i] = latestStart[2 * i] + latestStart[2 * i + 1];
        }
        order = ranking.sorted();
        for (int rank = 0; rank < count; rank++) {
            rankOf[order[rank]] = rank;
        }
        for (int node = 2 * leaves - 1; node > 0; node--) {
            summarise(node, 0);
            summarise(node, 1);
        }
        isIndexed = true;
        searchesSinceBuild = 0;
    }

    /** Reads one side again. The tree may then miss a pair with that rectangle, which must get a search of its own. */
    void refresh(int side) {
        latestStart[side] = origin[side].max();
        earliestEnd[side] = origin[side].min() + size[side].min();
        if (leaves > 2) {
            earliestStart[side] = origin[side].min();
            latestEnd[side] = latestStart[side] + size[side].max();
        }
    }

    private int placeOf(int node, int axis) {
        return 2 * (count + node) + axis;
    }

    private void empty(int at) {
        earliestStart[at] = Long.MAX_VALUE;
        latestStart[at] = Long.MAX_VALUE;
        earliestEnd[at] = Long.MIN_VALUE;
        latestEnd[at] = Long.MIN_VALUE;
    }

    private void summarise(int node, int axis) {
        int at = placeOf(node, axis);
        empty(at);
        if (node < leaves) {
            include(at, placeOf(2 * node, axis));
            include(at, placeOf(2 * node + 1, axis));
            return;
        }
        for (int rank = (node - leaves) * leafSize, end = Math.min(count, rank + leafSize); rank < end; rank++) {
            include(at, 2 * order[rank] + axis);
        }
    }

    private void include(int whole, int part) {
        earliestStart[whole] = Math.min(earliestStart[whole], earliestStart[part]);
        latestStart[whole] = Math.min(latestStart[whole], latestStart[part]);
        earliestEnd[whole] = Math.max(earliestEnd[whole], earliestEnd[part]);
        latestEnd[whole] = Math.max(latestEnd[whole], latestEnd[part]);
    }

    /** Has a filter separate a rectangle from each other that has at most one way to keep clear of it. */
    void search(int a, NonOverlap filter) {
        if (shortlisted != NO_SHORTLIST) {
            scan(shortlist, 0, shortlisted, a, filter);
        } else if (isIndexed) {
            descend(1, a, filter);
        } else {
            scan(order, 0, count, a, filter);
        }
    }

    private void descend(int node, int a, NonOverlap filter) {
        if (isClear(placeOf(node, 0), a) || isClear(placeOf(node, 1), a + 1)) {
            return;
        }
        if (node < leaves) {
            descend(2 * node, a, filter);
            descend(2 * node + 1, a, filter);
        } else {
            int first = (node - leaves) * leafSize;
            scan(order, first, Math.min(count, first + leafSize), a, filter);
        }
    }

    private boolean isClear(int group, int side) {
        return (earliestEnd[side] <= latestStart[group] && earliestEnd[group] <= latestStart[side])
                || latestEnd[group] <= earliestStart[side]
                || latestEnd[side] <= earliestStart[group];
    }

    private void scan(int[] rectangles, int fromRank, int toRank, int a, NonOverlap filter) {
        for (int rank = fromRank; rank < toRank; rank++) {
            int b = 2 * rectangles[rank];
            int ways = way(a, b) | way(b, a) << 1 | way(a + 1, b + 1) << 2 | way(b + 1, a + 1) << 3;
            if ((ways & (ways - 1)) == 0 && a != b) {
                filter.separate(a, b, ways);
            }
        }
    }

    /** Returns 1 if one side can end before another starts, and 0 if not. */
    private int way(int first, int second) {
        return (int) ((earliestEnd[first] - latestStart[second] - 1) >>> 63);
    }
}
