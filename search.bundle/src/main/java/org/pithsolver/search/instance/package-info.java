/** A Java model, flattened and made concrete. */
@NullMarked
package org.pithsolver.search.instance;

import org.jspecify.annotations.NullMarked;
