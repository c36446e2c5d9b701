/** Real variables, for those who write models and those who write propagators. */
module org.pithsolver.real.api {
    requires transitive org.pithsolver.api;
    requires transitive org.pithsolver.model;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;

    exports org.pithsolver.real.model;
    exports org.pithsolver.real.variable;
}
