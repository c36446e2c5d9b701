package org.pithsolver.cluster;

import java.util.List;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;

/** A bound on an integer or a Boolean, where false is 0 and true is 1. */
record Limit(int variable, boolean isUpper, long value) {
    boolean admits(List<Object> values) {
        Object found = values.get(variable);
        long number = found instanceof Boolean truth ? (truth ? 1 : 0) : (Long) found;
        return isUpper ? number <= value : number >= value;
    }

    void addTo(FlatModel model) {
        FlatVar x = model.variables().get(variable);
        if (x.sort().equals(Sort.BOOL)) {
            model.add("bool_eq", x, Constant.of(!isUpper));
        } else {
            model.add("int_le", isUpper ? x : Constant.of(value), isUpper ? Constant.of(value) : x);
        }
    }

    static List<Object> write(List<Limit> limits) {
        return limits.stream()
                .<Object>map(limit -> List.of((long) limit.variable, limit.isUpper, limit.value))
                .toList();
    }

    static List<Limit> read(Object data) {
        return Data.list(data).stream()
                .map(Data::list)
                .map(fields -> new Limit(Data.index(fields.get(0)), (Boolean) fields.get(1), (Long) fields.get(2)))
                .toList();
    }
}
