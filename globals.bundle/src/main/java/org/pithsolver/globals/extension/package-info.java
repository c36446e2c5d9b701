/** Constraints that list what they allow: table, regular, mdd, and the element of an array of variables. */
@NullMarked
package org.pithsolver.globals.extension;

import org.jspecify.annotations.NullMarked;
