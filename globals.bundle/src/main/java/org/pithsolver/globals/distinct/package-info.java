/** Variables that differ, agree or mirror each other: all_different, all_equal and inverse. */
@NullMarked
package org.pithsolver.globals.distinct;

import org.jspecify.annotations.NullMarked;
