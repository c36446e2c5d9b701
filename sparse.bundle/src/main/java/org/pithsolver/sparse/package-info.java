/** An integer domain on sparse sets. */
@NullMarked
package org.pithsolver.sparse;

import org.jspecify.annotations.NullMarked;
