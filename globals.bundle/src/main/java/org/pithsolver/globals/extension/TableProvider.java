package org.pithsolver.globals.extension;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;

/** Provides table on integers and on Booleans, plain and reified. The rows stand one after the other. */
public final class TableProvider implements ConstraintProvider {
    private final Limits limits;

    /** Makes the provider. */
    public TableProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("pith_table", "int", false),
                signature("pith_table_reif", "int", true),
                signature("pith_table_bool", "bool", false),
                signature("pith_table_bool_reif", "bool", true));
    }

    private static Signature signature(String name, String sort, boolean reified) {
        String predicate = "fzn_table_" + sort + (reified ? "_reif" : "");
        String control = reified ? ", var bool: b)" : ")";
        return Signature.of(name + "(array[int] of var " + sort + ": x, array[int] of " + sort + ": t" + control)
                .described(
                        "domain",
                        "O(r d t / 64) for r columns, d values and t live rows; clauses if small and learning",
                        "Demeulenaere et al. 2016; Verhaeghe, Lecoutre and Schaus 2017; Gent 2002; Bacchus 2007")
                .withMiniZinc(
                        predicate + ".mzn",
                        "predicate " + predicate + "(array[int] of var " + sort + ": xs, array[int, int] of " + sort
                                + ": tuples" + control + " =\n"
                                + "    if length(xs) = 0 then " + (reified ? "b <-> " : "")
                                + "card(index_set_1of2(tuples)) > 0\n"
                                + "    else " + name + "(xs, array1d(tuples)" + (reified ? ", b" : "") + ") endif;\n");
    }

    private static long[] numbers(Arguments arguments, int index) {
        if (!arguments.name().startsWith("pith_table_bool")) {
            return arguments.integers(index);
        }
        boolean[] truths = arguments.bools(index);
        long[] numbers = new long[truths.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = truths[i] ? 1 : 0;
        }
        return numbers;
    }

    private static IntVar[] variables(Call call) {
        if (!call.name().startsWith("pith_table_bool")) {
            return call.intVars(0);
        }
        long[] atoms = call.atoms(0);
        IntVar[] x = new IntVar[atoms.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = call.space().indicator(atoms[i]);
        }
        return x;
    }

    @Override
    public boolean post(Call call) {
        Engine engine = call.engine();
        int arity = call.length(0);
        if (arity == 0 ? call.length(1) > 0 : call.length(1) % arity != 0) {
            throw new ModelException("its " + call.length(1) + " entries do not make rows of " + arity);
        }
        long listed = call.arity() == 3 ? call.atom(2) : Atoms.TRUE;
        if (arity == 0) {
            call.space().addClause(listed);
            return true;
        }
        IntVar[] x = variables(call);
        Rows rows = new Rows(x, numbers(call, 1));
        if (rows.count() == 0) {
            call.space().addClause(Atoms.not(listed));
        } else if (engine.ledger().isTrue(listed)) {
            postPlain(call, x, rows);
        } else {
            Supports supports = new Supports(rows);
            engine.post(new CompactTable(engine, x, rows, supports, listed));
            engine.post(new ForbiddenRows(engine, x, rows, supports, Atoms.not(listed)));
        }
        return true;
    }

    private void postPlain(Call call, IntVar[] x, Rows rows) {
        Engine engine = call.engine();
        double combinations = 1;
        for (int column = 0; column < x.length; column++) {
            IntSet values = rows.values(column);
            call.space().post("set_in", x[column], values);
            combinations *= (double) values.size();
        }
        if (combinations == rows.count()) {
            return;
        }
        if (engine.ledger().isLearning() && (long) rows.count() * x.length <= limits.clauses()) {
            TableClauses.post(call.space(), x, rows);
        } else {
            engine.post(new CompactTable(engine, x, rows, new Supports(rows), Atoms.TRUE));
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = numbers(values, 0);
        long[] table = numbers(values, 1);
        boolean found = x.length == 0;
        for (int at = 0; !found && at + x.length <= table.length; at += x.length) {
            found = Arrays.equals(x, 0, x.length, table, at, at + x.length);
        }
        return found == (values.arity() == 2 || values.bool(2));
    }
}
