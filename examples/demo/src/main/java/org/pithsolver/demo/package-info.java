/** The {@code demo} command. */
@NullMarked
package org.pithsolver.demo;

import org.jspecify.annotations.NullMarked;
