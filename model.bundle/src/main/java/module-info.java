/** Models, operators on them, and their concretization. */
module org.pithsolver.model {
    requires transitive org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;
    requires static org.osgi.service.component.annotations;
    requires static osgi.core;

    exports org.pithsolver.model;
    exports org.pithsolver.model.global;

    provides org.pithsolver.api.service.ModelOperator with
            org.pithsolver.model.presolve.Cliques;
    provides org.pithsolver.api.service.Concretizer with
            org.pithsolver.model.concrete.ServiceConcretizer;
}
