/** The engine that spreads a solve over worker processes, on Hazelcast. */
module org.pithsolver.cluster {
    requires com.hazelcast.core;
    requires java.management;
    requires org.pithsolver.search;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.search.flat.FlatEngine with
            org.pithsolver.cluster.ClusterEngine;
    provides java.util.spi.ToolProvider with
            org.pithsolver.cluster.WorkerCommand;
}
