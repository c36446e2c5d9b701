/** Example programs, and the command that runs them. */
module org.pithsolver.demo {
    requires transitive org.pithsolver.search;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides java.util.spi.ToolProvider with
            org.pithsolver.demo.DemoCommand;
}
