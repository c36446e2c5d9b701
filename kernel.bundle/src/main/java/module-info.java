/** The microkernel: events, queues and the ledger of cells. It knows no variable. */
module org.pithsolver.kernel {
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;
    requires static org.osgi.service.component.annotations;

    exports org.pithsolver.kernel;

    provides org.pithsolver.kernel.EngineFactory with
            org.pithsolver.kernel.internal.DefaultEngineFactory;
}
