package com.example.plugin;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.Heuristic;

/** Tries the largest value of each variable in turn, by hand or by FlatZinc's names. */
@Component
public final class Largest implements Heuristic {
    @Override
    public List<String> names() {
        return List.of("largest", "largest-standard");
    }

    @Override
    public Branching start(String name, Context context) {
        if (name.equals("largest-standard")) {
            return context.standard("input_order", "indomain_max");
        }
        return () -> {
            for (FlatVar variable : context.variables()) {
                if (context.program().variable(variable) instanceof IntVar x && !x.isFixed()) {
                    return x.ge(x.max());
                }
            }
            return Atoms.NONE;
        };
    }
}
