/** The real domain and its constraints. */
module org.pithsolver.real {
    requires org.pithsolver.real.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.Domain with
            org.pithsolver.real.RealDomain;
    provides org.pithsolver.api.service.ConstraintLibrary with
            org.pithsolver.real.RealLibrary;
}
