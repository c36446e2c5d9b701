package org.pithsolver.cluster;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the coordinator tells all workers.
 *
 * @param best the best value of an integer objective so far
 * @param toSplit the ids of parts that should be split, since workers are idle
 */
record Bulletin(@Nullable Long best, List<Long> toSplit) {
    static final Bulletin FIRST = new Bulletin(null, List.of());

    byte[] encode() {
        return Data.encode(List.of(Optional.ofNullable(best).stream().toList(), toSplit));
    }

    static Bulletin decode(byte[] bytes) {
        List<Object> data = Data.decode(bytes);
        return new Bulletin(
                (Long) Data.list(data.get(0)).stream().findFirst().orElse(null),
                Data.list(data.get(1)).stream().map(Long.class::cast).toList());
    }
}
