/** Orders on sequences and on their values. */
@NullMarked
package org.pithsolver.globals.ordering;

import org.jspecify.annotations.NullMarked;
