/** Free search: several tactics that take turns on one engine, and so share all that is learnt. */
@NullMarked
package org.pithsolver.search.free;

import org.jspecify.annotations.NullMarked;
