/** The programs of Michel and Van Hentenryck's paper, and the social golfers. */
@NullMarked
package org.pithsolver.demo.programs;

import org.jspecify.annotations.NullMarked;
