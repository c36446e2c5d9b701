package org.pithsolver.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Form;
import org.pithsolver.model.FlatBuilder.Result;

/**
 * Flattens a relation of which only one direction matters, as in a disjunction or an assumption. A named constraint
 * that can only help by holding takes its {@code _imp} form there, so that no search has to make it false.
 */
final class ConditionFlattener {
    /** Below this many changes of connective, constraints are reified in full. */
    private static final int DEEPEST = 64;

    private final FlatBuilder builder;
    private final TermFlattener terms;
    private final Predicate<String> provided;

    ConditionFlattener(FlatBuilder builder, TermFlattener terms, Predicate<String> provided) {
        this.builder = builder;
        this.terms = terms;
        this.provided = provided;
    }

    /** Returns a Boolean that implies a relation, and can be true whenever that holds. */
    Term sufficient(BoolExpr relation) {
        return terms.term(mayHoldCall(relation) ? new Walk().halve(relation, true, List.of(), 0) : relation);
    }

    /** Returns a Boolean that a relation implies, and that can be false whenever that does not hold. */
    Term necessary(BoolExpr relation) {
        return terms.term(mayHoldCall(relation) ? new Walk().halve(relation, false, List.of(), 0) : relation);
    }

    private boolean mayHoldCall(BoolExpr relation) {
        return switch (relation.kind()) {
            case CALL, AND, OR, NOT, NAMED, ANNOTATED -> builder.recall(relation) == null;
            default -> false;
        };
    }

    /** One relation's rewriting. A part with nothing to change stays the same node. */
    private final class Walk {
        private final Map<BoolExpr, BoolExpr> wanted = new HashMap<>();
        private final Map<BoolExpr, BoolExpr> unwanted = new HashMap<>();

        BoolExpr halve(BoolExpr node, boolean isWanted, List<Annotation> notes, int depth) {
            if (depth > DEEPEST || !mayHoldCall(node)) {
                return node;
            }
            Map<BoolExpr, BoolExpr> done = isWanted ? wanted : unwanted;
            BoolExpr halved = done.get(node);
            if (halved == null) {
                halved = switch (node.kind()) {
                    case CALL -> isWanted ? implied(node, notes) : node;
                    case AND, OR -> halveParts(node, isWanted, notes, depth + 1);
                    default -> halveOperand(node, isWanted, notes, depth + 1);
                };
                done.put(node, halved);
            }
            return halved;
        }

        private BoolExpr halveParts(BoolExpr connective, boolean isWanted, List<Annotation> notes, int depth) {
            List<BoolExpr> parts = RelationFlattener.gather(connective);
            List<BoolExpr> halved = new ArrayList<>(parts.size());
            for (BoolExpr part : parts) {
                halved.add(halve(part, isWanted, notes, depth));
            }
            return halved.equals(parts)
                    ? connective
                    : Logic.connect(connective.kind(), halved.toArray(new BoolExpr[0]));
        }

        private BoolExpr halveOperand(BoolExpr node, boolean isWanted, List<Annotation> notes, int depth) {
            BoolExpr operand = (BoolExpr) node.operand(0);
            boolean negates = node.kind() == Kind.NOT;
            BoolExpr halved = negates
                    ? halve(operand, !isWanted, notes, depth)
                    : halve(operand, isWanted, RelationFlattener.noted(notes, node.head), depth);
            return halved == operand ? node : negates ? Logic.not(halved) : halved;
        }

        private BoolExpr implied(BoolExpr call, List<Annotation> notes) {
            String name = call.head.name() + Form.IMPLIED.suffix();
            if (!provided.test(name)) {
                return call;
            }
            BoolExpr control = new BoolExpr(
                    Head.named(Kind.FUNCTION, name, Sort.BOOL), call.operands().toArray(new Expr[0]));
            terms.term(new Result(control, Sort.BOOL, null, notes));
            return control;
        }
    }
}
