/** The rewriting of a flat model as linear rows over integers. */
@NullMarked
package org.pithsolver.mip.linear;

import org.jspecify.annotations.NullMarked;
