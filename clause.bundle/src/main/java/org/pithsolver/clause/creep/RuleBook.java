package org.pithsolver.clause.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.LongList;

/** The rules that bound creeping cells by creeping cells. Any other is turned away before it costs an object. */
final class RuleBook implements Relaxation {
    private static final int LIMIT = -1;
    private static final int CONSTANT = Atoms.cell(Atoms.TRUE);

    private final Engine engine;
    private final BitSet creeping;
    private final Allowance allowance;
    private final List<List<Rule>> byCell;

    // The rule that is being stated. A part is a product of two factors: a cell's coefficient, a constant or a limit.
    private final LongList conditions = new LongList();
    private final IntList parts = new IntList();
    private final LongList factors = new LongList();
    private boolean applies = true;
    private boolean readsCreeping;
    private boolean boundsCreeping;

    RuleBook(Engine engine, BitSet creeping, Allowance allowance) {
        this.engine = engine;
        this.creeping = creeping;
        this.allowance = allowance;
        this.byCell = new ArrayList<>(Collections.nCopies(creeping.length(), List.of()));
    }

    /** Returns the rules that bound a creeping cell. */
    List<Rule> on(int cell) {
        return byCell.get(cell);
    }

    @Override
    public boolean creeps(int cell) {
        return !allowance.isSpent() && (creeping.get(cell) || creeping.get(cell ^ 1));
    }

    @Override
    public Relaxation when(long atom) {
        conditions.add(atom);
        applies &= engine.ledger().isTrue(atom);
        return this;
    }

    @Override
    public Relaxation plus(long coefficient, IntVar x) {
        addPart(CONSTANT, coefficient, x.offset());
        return addTerm(x.cell(), coefficient, x.scale());
    }

    @Override
    public Relaxation plus(long coefficient, int cell) {
        return addTerm(cell, coefficient, 1);
    }

    private Relaxation addTerm(int cell, long coefficient, long scale) {
        if (cell >> 1 != CONSTANT) { // that pair is closed at zero
            int read = coefficient < 0 ? cell ^ 1 : cell;
            readsCreeping |= creeping.get(read);
            boundsCreeping |= creeping.get(read ^ 1);
            addPart(cell, coefficient, scale);
        }
        return this;
    }

    @Override
    public Relaxation atMost(long limit) {
        addPart(LIMIT, limit, 1);
        return this;
    }

    private void addPart(int part, long factor, long otherFactor) {
        parts.add(part);
        factors.add(factor);
        factors.add(otherFactor);
    }

    @Override
    public void end() {
        if (parts.size() > 0 && parts.get(parts.size() - 1) != LIMIT) {
            throw new IllegalStateException("a rule ends in a sum that has no atMost()");
        }
        if (applies && readsCreeping && boundsCreeping && !allowance.isSpent()) {
            file(new Rule(engine, conditions, rows()));
        }
        conditions.truncate(0);
        parts.truncate(0);
        factors.truncate(0);
        applies = true;
        readsCreeping = false;
        boundsCreeping = false;
        engine.tick();
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>(1);
        Sum sum = new Sum();
        for (int i = 0; i < parts.size(); i++) {
            BigInteger product =
                    BigInteger.valueOf(factors.get(2 * i)).multiply(BigInteger.valueOf(factors.get(2 * i + 1)));
            if (parts.get(i) == LIMIT) {
                sum.allow(product);
                rows.add(sum.toRow());
                sum = new Sum();
            } else if (parts.get(i) == CONSTANT) {
                sum.allow(product.negate());
            } else {
                sum.add(product, parts.get(i));
            }
        }
        return rows;
    }

    private void file(Rule rule) {
        allowance.spend(rule.size());
        rule.dropRefuted();
        for (int cell : rule.candidates()) {
            if (creeping.get(cell) && rule.bounds(cell)) {
                if (on(cell).isEmpty()) {
                    byCell.set(cell, new ArrayList<>(2));
                }
                on(cell).add(rule);
            }
        }
    }
}
