package org.pithsolver.globals.values;

/**
 * Finds the strongly connected components of a graph whose successor sets are words of bits, sinks first. This is
 * Gabow's path-based search (2000) with each tentative component held as two sets, its members and their successors,
 * so that it takes a few passes over the words for each node and never looks at a single edge.
 */
public final class Components {
    private long[] members = {};
    private long[] successors = {};
    private long[] onPath = {};
    private long[] unseen = {};
    private long[] graph = {};
    private int[] rowOf = {};
    private int words;

    /** Where the deepest tentative component starts; negative while there is none. */
    private int top;

    private boolean reported;

    /** Makes a search with no graph yet. */
    public Components() {}

    /**
     * Starts on a graph, which it only reads.
     *
     * @param nodes the set of nodes, of which there are at most {@code count}; other successors are ignored
     * @param rows the sets of successors, each of {@code width} words
     * @param rowOfNode which of the rows each node has
     */
    public void start(long[] nodes, int count, long[] rows, int[] rowOfNode, int width) {
        if (members.length < count * width) {
            members = new long[2 * count * width];
            successors = new long[members.length];
        }
        if (unseen.length < width) {
            unseen = new long[2 * width];
            onPath = new long[unseen.length];
        }
        for (int word = 0; word < width; word++) {
            unseen[word] = nodes[word];
            onPath[word] = 0;
        }
        graph = rows;
        rowOf = rowOfNode;
        words = width;
        top = -width;
        reported = false;
    }

    /** Moves to the next component, which has edges only to itself and earlier ones; false if none is left. */
    public boolean next() {
        if (reported) {
            for (int word = 0; word < words; word++) {
                onPath[word] &= ~members[top + word];
            }
            top -= words;
        }
        reported = false;
        if (top < 0) {
            int root = Bits.firstCommon(unseen, 0, unseen, words);
            if (root < 0) {
                return false;
            }
            push(root);
        }
        while (true) {
            while (closesCycle()) {
                mergeTop();
            }
            int node = Bits.firstCommon(successors, top, unseen, words);
            if (node < 0) {
                reported = true;
                return true;
            }
            push(node);
        }
    }

    /** Returns one word of the present component. */
    public long word(int word) {
        return members[top + word];
    }

    private void push(int node) {
        top += words;
        int row = rowOf[node] * words;
        for (int word = 0; word < words; word++) {
            members[top + word] = 0;
            successors[top + word] = graph[row + word];
        }
        Bits.add(members, top, node);
        Bits.add(onPath, 0, node);
        Bits.remove(unseen, 0, node);
    }

    private boolean closesCycle() {
        for (int word = 0; word < words; word++) {
            if ((successors[top + word] & onPath[word] & ~members[top + word]) != 0) {
                return true;
            }
        }
        return false;
    }

    private void mergeTop() {
        int below = top - words;
        for (int word = 0; word < words; word++) {
            members[below + word] |= members[top + word];
            successors[below + word] |= successors[top + word];
        }
        top = below;
    }
}
