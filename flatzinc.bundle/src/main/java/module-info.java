/** FlatZinc in, solutions out, and the MiniZinc library. */
module org.pithsolver.flatzinc {
    requires transitive org.pithsolver.api;
    requires org.pithsolver.search;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;
    requires static org.osgi.service.component.annotations;

    exports org.pithsolver.flatzinc;

    provides java.util.spi.ToolProvider with
            org.pithsolver.flatzinc.command.ConstraintsCommand,
            org.pithsolver.flatzinc.command.ExplainCommand,
            org.pithsolver.flatzinc.command.MiniZincCommand,
            org.pithsolver.flatzinc.command.SolveCommand;
}
