package org.pithsolver.search.branch;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Informer;

/** What a model says of its search, made concrete, and the branchers that fix whatever it leaves open. */
public final class SearchPlan {
    /** No FlatZinc name, so each domain splits in its own default way. */
    private static final String DEFAULT_SPLIT = "default";

    /** What publishes the atom of each decision whose propagation succeeded, and of each whose propagation failed. */
    public final Informer<Long> succeeded = new Informer<>();

    public final Informer<Long> failed = new Informer<>();

    /** The model's warm start. */
    public final Hints hints;

    private final Program program;
    private final FlatModel model;
    final Weights weights;

    private final List<Brancher> annotated = new ArrayList<>();
    private final List<Brancher> annotatedInexact = new ArrayList<>();
    private final List<FlatVar> searched = new ArrayList<>();
    private Restarts restarts = Restarts.none();

    /** Reads a loaded model's annotations. Those that it does not know are ignored, of which the command warns. */
    public SearchPlan(Program program, FlatModel model) {
        this.program = program;
        this.model = model;
        this.weights = new Weights(program, model);
        this.hints = new Hints(program.engine());
        for (Annotation annotation : model.search()) {
            read(annotation);
        }
    }

    private void read(Annotation annotation) {
        String name = annotation.name();
        List<Term> arguments = annotation.arguments();
        Restarts schedule = Restarts.of(annotation);
        if (schedule != null) {
            restarts = schedule;
        } else if ((name.equals("seq_search") || name.equals("warm_start_array")) && arguments.size() == 1) {
            for (Term part : TermArray.elementsOf(arguments.get(0))) {
                if (part instanceof Annotation inner) {
                    read(inner);
                }
            }
        } else if (name.equals("warm_start") && arguments.size() == 2) {
            readHints(TermArray.elementsOf(arguments.get(0)), TermArray.elementsOf(arguments.get(1)));
        } else if (name.endsWith("_search") && !arguments.isEmpty()) {
            readSearch(arguments);
        }
    }

    /** Every sort's search is an array of variables and then, among its other arguments, two names. */
    private void readSearch(List<Term> arguments) {
        List<String> names = new ArrayList<>();
        for (Term argument : arguments.subList(1, arguments.size())) {
            if (argument instanceof Annotation choice) {
                names.add(choice.name());
            } else if (argument instanceof TermArray) {
                return; // a combinator, such as priority_search
            }
        }
        List<FlatVar> variables = new ArrayList<>();
        for (Term term : TermArray.elementsOf(arguments.get(0))) {
            if (term instanceof FlatVar variable) {
                variables.add(variable);
            }
        }
        if (names.size() >= 2 && !variables.isEmpty()) {
            searched.addAll(variables);
            Brancher brancher = new VariableBrancher(program, weights, variables, names.get(0), names.get(1));
            (isExact(variables.get(0)) ? annotated : annotatedInexact).add(brancher);
        }
    }

    private void readHints(List<Term> variables, List<Term> values) {
        for (int i = 0; i < Math.min(variables.size(), values.size()); i++) {
            if (variables.get(i) instanceof FlatVar variable
                    && values.get(i) instanceof Constant value
                    && value.sort().equals(variable.sort())) {
                program.domain(variable.sort()).atomsOf(program.variable(variable), value.value(), hints);
            }
        }
    }

    /** Tells whether the model says how to branch. */
    public boolean isAnnotated() {
        return !searched.isEmpty();
    }

    /** Returns the variables that the model says to branch on, or else those that the user declared. */
    public List<FlatVar> decisionVariables() {
        return isAnnotated() ? searched : declaredVariables();
    }

    /** Returns a brancher on the variables that the model declared, whether or not its search names them. */
    Brancher onDeclaredVariables(String select) {
        return new VariableBrancher(program, weights, only(true, declaredVariables()), select, DEFAULT_SPLIT);
    }

    private List<FlatVar> declaredVariables() {
        List<FlatVar> declared = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (!model.isIntroduced(variable) && !variable.equals(model.objective())) {
                declared.add(variable);
            }
        }
        return declared.isEmpty() ? model.variables() : declared;
    }

    /** Returns the model's own branching. */
    public Brancher annotation() {
        return new Sequence(program.engine(), annotated);
    }

    /** Returns a branching on the decision variables, by FlatZinc's names for the two choices. */
    public Brancher onDecisionVariables(String select, String split) {
        return new VariableBrancher(program, weights, only(true, decisionVariables()), select, split);
    }

    /** Returns some branchers in turn. */
    public Brancher inTurn(Brancher... parts) {
        return new Sequence(program.engine(), List.of(parts));
    }

    /** Returns the model's schedule of restarts. */
    public Restarts restarts() {
        return restarts;
    }

    /** Returns a brancher that fixes the output variables. */
    public Brancher outputs() {
        List<FlatVar> outputs = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (model.isOutput(variable) && !variable.equals(model.objective())) {
                outputs.add(variable);
            }
        }
        return inOrder(only(true, outputs), DEFAULT_SPLIT);
    }

    /**
     * Returns a brancher that fixes everything: the user's variables, the objective at its best, and the rest. Inexact
     * sorts come last, since a failure below one of their narrow ranges would be met again below the next.
     */
    public Brancher completion() {
        List<FlatVar> declared = new ArrayList<>();
        List<FlatVar> introduced = new ArrayList<>();
        List<FlatVar> views = new ArrayList<>();
        for (FlatVar variable : model.variables()) {
            if (!variable.equals(model.objective())
                    && !program.variable(variable).isFixed()) {
                (program.isView(variable) ? views : model.isIntroduced(variable) ? introduced : declared).add(variable);
            }
        }
        List<FlatVar> objective = model.objective() instanceof FlatVar variable ? List.of(variable) : List.of();
        return inTurn(
                inOrder(only(true, declared), DEFAULT_SPLIT),
                inOrder(only(true, introduced), DEFAULT_SPLIT),
                inOrder(
                        only(true, objective),
                        model.goal() == Goal.MAXIMIZE ? "indomain_reverse_split" : "indomain_split"),
                inOrder(only(true, views), DEFAULT_SPLIT),
                new AuxiliaryBrancher(program),
                new Sequence(program.engine(), annotatedInexact),
                inOrder(only(false, model.variables()), DEFAULT_SPLIT));
    }

    private List<FlatVar> only(boolean exact, List<FlatVar> variables) {
        List<FlatVar> kept = new ArrayList<>();
        for (FlatVar variable : variables) {
            if (isExact(variable) == exact) {
                kept.add(variable);
            }
        }
        return kept;
    }

    private boolean isExact(FlatVar variable) {
        return program.domain(variable.sort()).isExact();
    }

    private Brancher inOrder(List<FlatVar> variables, String split) {
        return new VariableBrancher(program, weights, variables, "input_order", split);
    }
}
