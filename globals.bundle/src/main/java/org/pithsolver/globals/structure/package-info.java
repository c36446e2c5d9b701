/** Registers the constraints for scheduling, routing, packing and ordering. */
@NullMarked
package org.pithsolver.globals.structure;

import org.jspecify.annotations.NullMarked;
