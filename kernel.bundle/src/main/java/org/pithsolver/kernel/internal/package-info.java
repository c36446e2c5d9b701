/** The kernel's service component. */
@NullMarked
package org.pithsolver.kernel.internal;

import org.jspecify.annotations.NullMarked;
