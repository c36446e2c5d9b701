/** The Boolean domain, with logical and counting constraints. It needs no integer domain. */
module org.pithsolver.bool {
    requires org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.Domain with
            org.pithsolver.bool.BoolDomain;
    provides org.pithsolver.api.service.ConstraintLibrary with
            org.pithsolver.bool.BoolLibrary;
}
