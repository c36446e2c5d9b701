/** The contracts between Pith's bundles: variables, flat constraints and services. */
module org.pithsolver.api {
    requires transitive org.pithsolver.kernel;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;

    exports org.pithsolver.api.clause;
    exports org.pithsolver.api.flat;
    exports org.pithsolver.api.service;
    exports org.pithsolver.api.set;
    exports org.pithsolver.api.variable;

    // So that providers on the module path are resolved although nobody requires them.
    uses org.pithsolver.api.clause.ClauseStoreFactory;
    uses org.pithsolver.api.service.ConstraintLibrary;
    uses org.pithsolver.api.service.ConstraintProvider;
    uses org.pithsolver.api.service.Domain;
    uses org.pithsolver.api.service.ModelOperator;
}
