package org.pithsolver.systest.variable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;

class LoadingTest {
    @Test
    void aProviderNeverSeesABoundThatAnEarlierClauseLeftOnAHole() {
        FlatModel model = new FlatModel();
        FlatVar row = model.newVariable(Sort.INT, IntSet.range(1, 3));
        FlatVar column = model.newVariable(Sort.INT, IntSet.range(1, 4));
        FlatVar index = model.newVariable(Sort.INT, IntSet.of(1, 3, 4, 6, 7, 11, 12, 13, 16, 17));
        FlatVar first = model.newVariable(Sort.BOOL, null);
        model.add("int_le_reif", index, Constant.of(1), first);
        model.add("bool_clause", new TermArray(), new TermArray(first));
        List<Term> arguments = List.of(new IntArray(4, 1, -1), new TermArray(row, column, index), Constant.of(1));
        model.add(new FlatConstraint("int_lin_eq", arguments, List.of(Annotation.of("domain")), null));

        Services services = Platform.local().lease();
        Program program = services.best(Concretizer.class).create(services, true, 0);
        assertEquals(Status.SUSPENDED, program.engine().enforce(() -> program.load(model, 0)));
        assertEquals(IntSet.of(4, 6, 7, 11, 12, 13), ((IntVar) program.variable(index)).domain());
    }
}
