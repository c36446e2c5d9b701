/** The commands solve, explain, minizinc and constraints, and the MiniZinc library. */
module org.pithsolver.command {
    requires org.pithsolver.api;
    requires org.pithsolver.flatzinc;
    requires org.pithsolver.search;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides java.util.spi.ToolProvider with
            org.pithsolver.command.ConstraintsCommand,
            org.pithsolver.command.ExplainCommand,
            org.pithsolver.command.MiniZincCommand,
            org.pithsolver.command.SolveCommand;
}
