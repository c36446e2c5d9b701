package org.pithsolver.cluster;

import java.util.List;

/** What a worker tells the coordinator. The kind says what the body holds, and whether the part's id means anything. */
record Report(Kind kind, String worker, long part, List<Object> body) {
    enum Kind {
        /** It has loaded the model. The body holds the index of a variable that it had to give bounds, if any. */
        READY,
        /** It cannot load the model, for the reason in the body. */
        REFUSED,
        /** It is alive. The body holds the id of each lane's part, or -1 for an idle lane. */
        BEAT,
        /** The body holds solutions of the part. */
        SOLUTIONS,
        /** It is through with the part. The body is an {@link Ending}. */
        ENDED,
        /** The solve of the part threw what the body describes. */
        FAULT
    }

    /**
     * How the work on a part ended.
     *
     * @param isProved whether every solution that is still wanted has been sent, or lies in one of the rest
     * @param rest the parts that it was split into
     */
    record Ending(boolean isProved, List<List<Limit>> rest, long nodes, long failures, long cpuNanos) {
        List<Object> write() {
            return List.of(isProved, rest.stream().map(Limit::write).toList(), nodes, failures, cpuNanos);
        }

        static Ending read(List<Object> data) {
            List<List<Limit>> rest =
                    Data.list(data.get(1)).stream().map(Limit::read).toList();
            return new Ending((Boolean) data.get(0), rest, (Long) data.get(2), (Long) data.get(3), (Long) data.get(4));
        }
    }

    byte[] encode() {
        return Data.encode(List.of(kind.name(), worker, part, body));
    }

    static Report decode(byte[] bytes) {
        List<Object> data = Data.decode(bytes);
        return new Report(
                Kind.valueOf((String) data.get(0)), (String) data.get(1), (Long) data.get(2), Data.list(data.get(3)));
    }
}
