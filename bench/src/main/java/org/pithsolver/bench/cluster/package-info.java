/** The speed-up of a cluster, measured and simulated. */
@NullMarked
package org.pithsolver.bench.cluster;

import org.jspecify.annotations.NullMarked;
