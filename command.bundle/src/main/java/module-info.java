/** The commands solve, explain, minizinc and constraints, and the MiniZinc library. */
@SuppressWarnings("module") // the friend of the internal package is built later
module org.pithsolver.command {
    requires org.pithsolver.api;
    requires org.pithsolver.flatzinc;
    requires org.pithsolver.search;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;
    requires static org.osgi.service.component.annotations;

    exports org.pithsolver.command.internal to
            org.pithsolver.shell;

    provides java.util.spi.ToolProvider with
            org.pithsolver.command.ConstraintsCommand,
            org.pithsolver.command.ExplainCommand,
            org.pithsolver.command.MiniZincCommand,
            org.pithsolver.command.SolveCommand;
}
