/** The linearising operator, and the engine that solves with SCIP. */
module org.pithsolver.mip {
    requires org.pithsolver.search;
    requires ortools.java;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.search.flat.FlatEngine with
            org.pithsolver.mip.MipEngine;
}
