/** Reads and writes FlatZinc. */
module org.pithsolver.flatzinc {
    requires transitive org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;

    exports org.pithsolver.flatzinc;
}
