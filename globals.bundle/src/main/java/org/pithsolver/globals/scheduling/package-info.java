/** Tasks on resources, and rectangles in the plane. */
@NullMarked
package org.pithsolver.globals.scheduling;

import org.jspecify.annotations.NullMarked;
