/** Element constraints: z = array[index]. */
@NullMarked
package org.pithsolver.fd.element;

import org.jspecify.annotations.NullMarked;
