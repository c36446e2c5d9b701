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
}
