/** Global constraints, written on the public API alone. It exports nothing. */
module org.pithsolver.globals {
    requires org.pithsolver.api;
    requires org.pithsolver.kernel;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.ConstraintLibrary with
            org.pithsolver.globals.structure.StructureConstraints,
            org.pithsolver.globals.values.ValueConstraints;
    provides org.pithsolver.api.service.ConstraintProvider with
            org.pithsolver.globals.extension.DomainElementProvider;
}
