/** Subsolvers, and the sharing of work and threads among them. It knows no way of searching. */
@NullMarked
package org.pithsolver.search.schedule;

import org.jspecify.annotations.NullMarked;
