package org.pithsolver.cluster;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.pithsolver.api.flat.ModelException;

/** Where a coordinator listens: the numeric address of one interface, and a port. */
record Address(String host, int port) {
    static final String DEFAULT = "127.0.0.1:5701";

    /** Reads {@code [HOST:]PORT}, where the host is loopback unless it is given. */
    static Address parse(String text) {
        int colon = text.lastIndexOf(':');
        String digits = text.substring(colon + 1);
        if (colon == 0 || !digits.matches("[1-9][0-9]{0,4}") || Integer.parseInt(digits) > 0xFFFF) {
            throw new ModelException("a cluster's address is [HOST:]PORT, as in " + DEFAULT + ", not '" + text + "'");
        }
        try {
            InetAddress host = InetAddress.getByName(colon < 0 ? "127.0.0.1" : text.substring(0, colon));
            if (host.isAnyLocalAddress() || host.isMulticastAddress()) {
                throw new ModelException("a cluster's address must name one interface, and '" + text + "' does not");
            }
            return new Address(host.getHostAddress(), Integer.parseInt(digits));
        } catch (UnknownHostException e) {
            throw new ModelException("the host in '" + text + "' is not known");
        }
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
