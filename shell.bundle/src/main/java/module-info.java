/** Commands for the Gogo shell. They are of use only in an OSGi framework. */
module org.pithsolver.shell {
    requires org.pithsolver.api;
    requires org.pithsolver.command;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;
}
