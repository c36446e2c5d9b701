package org.pithsolver.clause.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;

/**
 * Some atoms, which hold now, imply at least one of some {@link Row}s. It bounds a cell from below if every row has the
 * cell's opposite. It lasts for one acceleration, during which cells only rise.
 */
final class Rule {
    private final Engine engine;
    private final Ledger ledger;
    private final List<Row> rows;

    /** Without those that hold at the root, which is all of them where no reasons are kept. */
    private long[] conditions = {};

    private int size;

    Rule(Engine engine, LongList atoms, List<Row> rows) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.rows = rows;
        assume(atoms);
    }

    private void assume(LongList atoms) {
        addConditionsTo(atoms);
        atoms.sort();
        LongList kept = new LongList();
        for (int i = 0; i < atoms.size(); i++) {
            if ((i == 0 || atoms.get(i) != atoms.get(i - 1)) && ledger.entryOf(atoms.get(i)) >= 0) {
                kept.add(atoms.get(i));
            }
        }
        conditions = kept.toArray();
        size = conditions.length;
        for (Row row : rows) {
            size += 1 + row.size();
        }
    }

    private void addConditionsTo(LongList atoms) {
        for (long atom : conditions) {
            atoms.add(atom);
        }
    }

    /** Returns a measure of the work of reading it. */
    int size() {
        return size;
    }

    /** Returns the cells that its bound on one depends on. Some may be repeated. */
    int[] readFor(int bounded) {
        IntList cells = new IntList();
        for (Row row : rows) {
            for (int term = 0; term < row.size(); term++) {
                if (row.cell(term) != (bounded ^ 1)) {
                    cells.add(row.cell(term));
                }
            }
        }
        return cells.toArray();
    }

    /** Returns the cells that it may bound: the opposites of those in its first row. */
    int[] candidates() {
        int[] cells = new int[rows.get(0).size()];
        for (int term = 0; term < cells.length; term++) {
            cells[term] = rows.get(0).cell(term) ^ 1;
        }
        return cells;
    }

    List<Row> rows() {
        return rows;
    }

    boolean bounds(int cell) {
        for (Row row : rows) {
            if (!row.has(cell ^ 1)) {
                return false;
            }
        }
        return true;
    }

    boolean has(int cell) {
        for (Row row : rows) {
            if (row.has(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the bound that it gives a cell comes of a division. */
    boolean rounds(int cell) {
        for (Row row : rows) {
            if (row.has(cell ^ 1) && !row.weightOf(cell ^ 1).equals(BigInteger.ONE)) {
                return true;
            }
        }
        return false;
    }

    /** Trades the rows that the bounds refute for conditions, and fails if that is all of them. */
    void dropRefuted() {
        LongList atoms = new LongList();
        int kept = 0;
        for (Row row : rows) {
            if (row.slack(ledger).signum() < 0) {
                row.explainRefuted(ledger, atoms);
            } else {
                rows.set(kept++, row);
            }
        }
        if (kept == 0) {
            throw engine.fail(reason(atoms));
        }
        if (kept < rows.size()) {
            rows.subList(kept, rows.size()).clear();
            assume(atoms);
        }
    }

    /** Raises a cell to the least value that any row leaves it, and tells whether it rose. It may fail. */
    boolean raise(int cell) {
        long floor = Long.MAX_VALUE;
        for (Row row : rows) {
            BigInteger slack = row.slack(ledger);
            if (slack.signum() < 0) {
                dropRefuted();
                return raise(cell);
            }
            floor = Math.min(floor, row.has(cell ^ 1) ? row.floorOf(cell, slack, ledger) : Long.MIN_VALUE);
        }
        if (floor <= ledger.value(cell)) {
            return false;
        }
        LongList atoms = new LongList();
        for (int i = 0; i < rows.size() && ledger.isRecording(); i++) {
            rows.get(i).explainFloor(cell, floor, ledger, atoms);
        }
        ledger.raise(Atoms.of(cell, (int) floor), reason(atoms));
        return true;
    }

    private long reason(LongList atoms) {
        addConditionsTo(atoms);
        Premises premises = engine.premises();
        for (int i = 0; i < atoms.size(); i++) {
            premises.add(atoms.get(i));
        }
        return premises.reason();
    }

    /** Returns a measure of the work of {@link #eliminate}; 0 if it reads none of the cells. */
    long costOfEliminating(int bounded, Map<Integer, Rule> byCell) {
        long cost = 0;
        for (Row row : rows) {
            cost += new Substitution(row, bounded, byCell).cost();
        }
        return cost;
    }

    /** Returns what follows for one cell, without some others, from this and from rules that bound them. */
    Rule eliminate(int bounded, Map<Integer, Rule> byCell) {
        Map<List<Object>, Row> results = new LinkedHashMap<>();
        LongList atoms = new LongList();
        addConditionsTo(atoms);
        for (Row row : rows) {
            Substitution substitution = new Substitution(row, bounded, byCell);
            for (Row result : substitution.results()) {
                keepWeakest(result, results);
            }
            for (Rule added : substitution.rules()) {
                added.addConditionsTo(atoms);
            }
        }
        return new Rule(engine, atoms, new ArrayList<>(results.values()));
    }

    private static void keepWeakest(Row row, Map<List<Object>, Row> byLeftSide) {
        List<Object> key = row.leftSide();
        Row rival = byLeftSide.get(key);
        if (rival == null || row.isWeakerThan(rival)) {
            byLeftSide.put(key, row);
        }
    }

    /** Returns the rule on some cells alone, with the present bounds of the others as conditions. */
    Rule on(BitSet kept) {
        LongList atoms = new LongList();
        List<Row> shorter = new ArrayList<>(rows.size());
        for (Row row : rows) {
            shorter.add(row.on(kept, ledger, atoms));
        }
        addConditionsTo(atoms);
        return new Rule(engine, atoms, shorter);
    }
}
