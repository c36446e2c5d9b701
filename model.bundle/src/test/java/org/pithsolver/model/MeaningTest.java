package org.pithsolver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatVar;

/** Each way of reading or changing a relation, against its meaning in plain Java. */
class MeaningTest {
    private static List<List<Object>> solutionsOf(Sample sample) {
        return Sample.points().filter(sample::holdsAt).toList();
    }

    private static List<List<Object>> acceptedBy(Model model) {
        return Sample.points()
                .filter(point -> model.constraints().stream().allMatch(Sample.assign(model, point)::get))
                .toList();
    }

    private static List<List<Object>> flatSolutionsOf(Model model) {
        return FlatSolutions.of(Flattening.of(model).flatModel()).stream()
                .map(values -> values.subList(0, 3))
                .toList();
    }

    @Test
    void evaluationAcceptsExactlyTheSolutions() {
        Sample.each()
                .forEach(sample -> assertEquals(solutionsOf(sample), acceptedBy(sample.model()), sample::toString));
    }

    @Test
    void simplificationKeepsExactlyTheSolutions() {
        Sample.each()
                .forEach(sample -> assertEquals(
                        solutionsOf(sample), acceptedBy(Operator.simplify().apply(sample.model())), sample::toString));
    }

    @Test
    void eachSolutionExtendsToExactlyOneOfTheFlatModel() {
        Sample.each()
                .forEach(
                        sample -> assertEquals(solutionsOf(sample), flatSolutionsOf(sample.model()), sample::toString));
    }

    @Test
    void flatteningAsAnOperatorKeepsExactlyTheSolutions() {
        Operator both = Operator.simplify().andThen(Operator.flatten());
        Sample.each()
                .forEach(sample -> assertEquals(
                        solutionsOf(sample), flatSolutionsOf(both.apply(sample.model())), sample::toString));
    }

    @Test
    void theTermOfARelationIsItsTruthAndExcludesNothing() {
        Sample.each().forEach(sample -> {
            Flattening flattening = Flattening.of(sample.base());
            FlatVar truth = (FlatVar) flattening.term(sample.relation());
            assertEquals(
                    Sample.points().map(sample::holdsAt).toList(),
                    FlatSolutions.of(flattening.flatModel()).stream()
                            .map(values -> values.get(truth.index()))
                            .toList(),
                    sample::toString);
        });
    }

    @Test
    void puttingValuesInPlaceOfTheVariablesGivesTheTruth() {
        Sample.each()
                .forEach(sample -> Sample.points().forEach(point -> {
                    BoolExpr folded = sample.relation()
                            .rewrite(node -> node.isVariable()
                                    ? Calls.constant(node.sort(), point.get(node.declaration().index))
                                    : node);
                    assertEquals(
                            sample.holdsAt(point),
                            Sample.assign(new Model(), List.of()).get(folded),
                            () -> sample + " at " + point);
                }));
    }
}
