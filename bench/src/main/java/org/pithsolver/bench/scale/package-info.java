/** Single global constraints of great size: the time and memory to a first solution. */
@NullMarked
package org.pithsolver.bench.scale;

import org.jspecify.annotations.NullMarked;
