/** The integer domain, with its arithmetic, linear and element constraints. */
module org.pithsolver.fd {
    requires org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.Domain with
            org.pithsolver.fd.domain.IntegerDomain;
    provides org.pithsolver.api.service.ConstraintLibrary with
            org.pithsolver.fd.arithmetic.ArithmeticLibrary,
            org.pithsolver.fd.linear.LinearLibrary,org.pithsolver.fd.element.ElementLibrary;
}
