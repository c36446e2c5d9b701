package org.pithsolver.cluster;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig;
import com.hazelcast.client.config.RoutingMode;
import com.hazelcast.collection.IQueue;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import org.pithsolver.api.flat.ModelException;

/**
 * The Hazelcast side of a cluster. The coordinator is its only member and workers are clients, so a worker's death
 * loses no shared data. Nothing is discovered, nothing phones home, and no object is deserialised.
 */
final class Grid implements AutoCloseable {
    /** Changes with the form of the messages, so that unlike versions do not meet. */
    private static final String NAME = "pith-1";

    private static final int MOST_REPORTS = 256;

    final HazelcastInstance hazelcast;
    final IQueue<byte[]> parts;
    final IQueue<byte[]> reports;

    /** Holds the {@link Job} under "job" and the {@link Bulletin} under "bulletin". */
    final IMap<String, byte[]> board;

    private Grid(HazelcastInstance hazelcast) {
        this.hazelcast = hazelcast;
        this.parts = hazelcast.getQueue("parts");
        this.reports = hazelcast.getQueue("reports");
        this.board = hazelcast.getMap("board");
    }

    /** Listens at an address, and nowhere else. */
    static Grid listen(Address address) {
        try {
            return new Grid(Hazelcast.newHazelcastInstance(memberConfig(address)));
        } catch (HazelcastException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new ModelException("the cluster cannot listen at " + address + ": " + cause.getMessage());
        }
    }

    static Config memberConfig(Address address) {
        Config config = new Config().setClusterName(NAME).setClassLoader(Hazelcast.class.getClassLoader());
        NetworkConfig network = config.getNetworkConfig();
        network.setPort(address.port()).setPortAutoIncrement(false).setReuseAddress(true);
        network.getInterfaces().setEnabled(true).addInterface(address.host());
        JoinConfig join = network.getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(false);
        config.setProperty("hazelcast.local.localAddress", address.host())
                .setProperty("hazelcast.socket.bind.any", "false")
                .setProperty("hazelcast.phone.home.enabled", "false")
                .setProperty("hazelcast.logging.type", "none")
                .setProperty("hazelcast.shutdownhook.enabled", "false")
                .setProperty("hazelcast.health.monitoring.level", "OFF")
                .setProperty("hazelcast.partition.count", "7");
        config.getMetricsConfig().setEnabled(false);
        config.getJetConfig().setEnabled(false);
        config.getQueueConfig("reports").setMaxSize(MOST_REPORTS);
        refuseObjects(config.getSerializationConfig());
        return config;
    }

    /** Joins a coordinator, and waits for as long as there is none. An interrupt makes it throw. */
    static Grid join(Address address) {
        ClientConfig config = new ClientConfig().setClusterName(NAME).setClassLoader(Hazelcast.class.getClassLoader());
        config.getNetworkConfig().addAddress(address.toString());
        config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
        config.getNetworkConfig().getClusterRoutingConfig().setRoutingMode(RoutingMode.SINGLE_MEMBER);
        config.getConnectionStrategyConfig()
                .setReconnectMode(ClientConnectionStrategyConfig.ReconnectMode.OFF)
                .getConnectionRetryConfig()
                .setInitialBackoffMillis(100)
                .setMaxBackoffMillis(500)
                .setClusterConnectTimeoutMillis(Long.MAX_VALUE);
        config.setProperty("hazelcast.logging.type", "none");
        config.getMetricsConfig().setEnabled(false);
        refuseObjects(config.getSerializationConfig());
        HazelcastInstance client = HazelcastClient.newHazelcastClient(config);
        try {
            return new Grid(client);
        } catch (RuntimeException e) {
            client.shutdown();
            throw e;
        }
    }

    /** An empty list of allowed classes would allow all, so it holds a name that no class can have. */
    private static void refuseObjects(SerializationConfig config) {
        JavaSerializationFilterConfig none = new JavaSerializationFilterConfig().setDefaultsDisabled(true);
        none.getWhitelist().addClasses("/");
        config.setJavaSerializationFilterConfig(none);
        config.getCompactSerializationConfig().setZeroConfigFilter(none);
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        hazelcast.getLifecycleService().terminate();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
