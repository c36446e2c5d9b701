package org.pithsolver.bool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Status;

/** The bundle on its own: these programs see no other domain and no other library. */
class BoolDomainTest {
    private final Services services = new WithoutIntegers();
    private final Program program = services.best(Concretizer.class).create(services, true, 0);
    private final Domain domain = program.domain(Sort.BOOL);
    private final FlatModel model = new FlatModel();
    private final FlatVar a = model.newVariable(Sort.BOOL, null);
    private final FlatVar b = model.newVariable(Sort.BOOL, null);
    private final FlatVar c = model.newVariable(Sort.BOOL, null);

    private static final class WithoutIntegers implements Services {
        private final Services all = Platform.local().lease();

        @Override
        public <T> List<T> all(Class<T> type) {
            List<T> services = new ArrayList<>(all.all(type));
            services.removeIf(service -> (service instanceof Domain || service instanceof ConstraintLibrary)
                    && !(service instanceof BoolDomain || service instanceof BoolLibrary));
            return services;
        }

        @Override
        public String originOf(Object service) {
            return all.originOf(service);
        }

        @Override
        public void close() {
            all.close();
        }
    }

    private void load() {
        assertEquals(Status.SUSPENDED, program.engine().enforce(() -> program.load(model, 0)));
    }

    private long atom(FlatVar variable) {
        return ((BoolVar) program.variable(variable)).atom();
    }

    @ParameterizedTest
    @CsvSource({
        "indomain_min, false", "indomain, false", "indomain_split, false", "indomain_median, false",
        "indomain_middle, false", "indomain_interval, false", "outdomain_max, false", "unheard_of, false",
        "indomain_max, true", "indomain_reverse_split, true", "outdomain_min, true", "outdomain_median, true"
    })
    void aValueChoiceTriesItsValueFirst(String name, boolean first) {
        BoolVar x = program.newBool();
        assertEquals(x.is(first), domain.valueChoice(program, name).decide(x));
    }

    @ParameterizedTest
    @ValueSource(strings = {"indomain_random", "indomain_split_random", "outdomain_random"})
    void aRandomChoiceTriesBothValues(String name) {
        BoolVar x = program.newBool();
        ValueChoice choice = domain.valueChoice(program, name);
        Set<Long> tried = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            tried.add(choice.decide(x));
        }
        assertEquals(Set.of(x.is(false), x.is(true)), tried);
    }

    @Test
    void aDeclaredValueFixesAVariable() {
        assertEquals(true, domain.valueOf(domain.create(program, true)));
        assertEquals(false, domain.valueOf(domain.create(program, false)));
        assertFalse(domain.admits(true, false));
    }

    @Test
    void sumsNeedNoIntegers() {
        model.add("bool_lin_eq", new IntArray(2, 3, 4), new TermArray(a, b, c), Constant.of(6));
        model.add("bool_lin_ne", new IntArray(1, 1), new TermArray(a, b), Constant.of(2));
        model.add("pith_at_least", new TermArray(a, b, c), Constant.of(2));
        load();
        assertEquals(
                List.of(true, false, true),
                model.variables().stream()
                        .map(x -> domain.valueOf(program.variable(x)))
                        .toList());
    }

    @Test
    void negationAndEqualityAreViews() {
        model.add("bool_not", a, b);
        model.add("bool_eq", b, c);
        load();
        assertEquals(List.of(Atoms.not(atom(a)), Atoms.not(atom(a))), List.of(atom(b), atom(c)));
    }

    @Test
    void aGateWithOneOpenOperandIsAView() {
        model.add("array_bool_and", new TermArray(a, Constant.TRUE), b);
        model.add("bool_xor", a, Constant.TRUE, c);
        load();
        assertEquals(List.of(atom(a), Atoms.not(atom(a))), List.of(atom(b), atom(c)));
    }

    @Test
    void aSumWithTooFewCoefficientsIsRefused() {
        model.add("bool_lin_le", new IntArray(1), new TermArray(a, b), Constant.of(1));
        assertTrue(assertThrows(ModelException.class, this::load).getMessage().contains("1 coefficients for 2"));
    }

    @Test
    void aSumThatCouldWrapIsRefused() {
        model.add("bool_lin_le", new IntArray(Long.MAX_VALUE, 1), new TermArray(a, b), Constant.of(1));
        assertTrue(assertThrows(ModelException.class, this::load).getMessage().contains("out of range"));
    }
}
