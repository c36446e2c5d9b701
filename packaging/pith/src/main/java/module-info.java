/** The solver with its standard bundles. Requiring this one module is enough, for {@code jlink} too. */
module org.pithsolver {
    requires transitive org.pithsolver.api;
    requires transitive org.pithsolver.kernel;
    requires transitive org.pithsolver.model;
    requires transitive org.pithsolver.search;
    requires org.pithsolver.bool;
    requires org.pithsolver.clause;
    requires org.pithsolver.fd;
    requires org.pithsolver.globals;
    requires org.pithsolver.set;
}
