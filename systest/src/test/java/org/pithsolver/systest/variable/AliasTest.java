package org.pithsolver.systest.variable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Status;

/** Constraints that leave a view behind, and no propagator. */
class AliasTest {
    private final FlatModel model = new FlatModel();
    private final FlatVar x = model.newVariable(Sort.INT, IntSet.range(-9, -2));
    private final FlatVar z = model.newVariable(Sort.INT, null);

    private Variable view(FlatVar defined) {
        Services services = Platform.local().lease();
        Program program = services.best(Concretizer.class).create(services, true, 0);
        assertEquals(Status.SUSPENDED, program.engine().enforce(() -> program.load(model, 0)));
        assertTrue(program.isView(defined));
        assertEquals(0, program.engine().constraintCount());
        return program.variable(defined);
    }

    @ParameterizedTest
    @CsvSource({
        "int_times, -3, 6, 27",
        "int_div, -1, 2, 9",
        "int_mod, 10, -9, -2",
        "int_pow_fixed, 1, -9, -2",
        "int_pow, 0, 1, 1",
        "int_min, 0, -9, -2",
        "int_max, 0, 0, 0"
    })
    void aFunctionThatIsAffineOnItsDomainIsAView(String name, long constant, long min, long max) {
        model.add(name, x, Constant.of(constant), z);
        IntVar view = (IntVar) view(z);
        assertEquals(List.of(min, max), List.of(view.min(), view.max()));
    }

    @Test
    void theAbsoluteValueOfANegativeVariableIsAView() {
        model.add("int_abs", x, z);
        assertEquals(IntSet.range(2, 9), ((IntVar) view(z)).domain());
    }

    @ParameterizedTest
    @CsvSource({"-20, -5", "-5, 20", "-5, -5", "0, 3"})
    void membershipOfAnEndOrOfOneValueIsAnAtom(long low, long high) {
        FlatVar member = model.newVariable(Sort.BOOL, null);
        model.add("set_in_reif", x, Constant.of(IntSet.range(low, high)), member);
        assertEquals(low > -2, view(member).isFixed());
    }
}
