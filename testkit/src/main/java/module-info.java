/** Checks constraints and their explanations against brute force. */
module org.pithsolver.testkit {
    requires transitive org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.annotation.bundle;
    requires static org.osgi.annotation.versioning;

    exports org.pithsolver.testkit;
}
