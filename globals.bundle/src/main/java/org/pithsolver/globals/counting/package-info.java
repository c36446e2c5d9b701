/** Constraints that count values: count, among, nvalue and global_cardinality. */
@NullMarked
package org.pithsolver.globals.counting;

import org.jspecify.annotations.NullMarked;
