/** Solving: searches, and the solver that users call. */
module org.pithsolver.search {
    requires transitive org.pithsolver.api;
    requires transitive org.pithsolver.model;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;
    requires static org.osgi.service.component.annotations;
    requires static osgi.core;

    exports org.pithsolver.search;
    exports org.pithsolver.search.flat;

    uses org.pithsolver.search.Heuristic;

    provides org.pithsolver.search.Heuristic with
            org.pithsolver.search.heuristic.BuiltInHeuristics;
}
