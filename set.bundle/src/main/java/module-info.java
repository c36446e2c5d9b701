/** The set domain and its constraints. */
module org.pithsolver.set {
    requires org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.Domain with
            org.pithsolver.set.SetDomain;
    provides org.pithsolver.api.service.ConstraintLibrary with
            org.pithsolver.set.SetLibrary;
}
