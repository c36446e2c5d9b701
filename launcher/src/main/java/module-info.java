/** The {@code pith} command. */
module org.pithsolver.launcher {
    requires static org.jspecify;
    requires info.picocli;
    requires java.logging;
    requires java.xml;
    requires org.apache.felix.framework;
    requires org.apache.felix.scr;

    uses org.osgi.framework.launch.FrameworkFactory;

    provides java.lang.System.LoggerFinder with
            org.pithsolver.launcher.ConsoleLoggers;
}
