/** What a watched solve measures and publishes. */
@NullMarked
package org.pithsolver.search.watch;

import org.jspecify.annotations.NullMarked;
