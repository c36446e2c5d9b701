/** What the scheduling, routing and packing constraints share. */
@NullMarked
package org.pithsolver.globals.shared;

import org.jspecify.annotations.NullMarked;
