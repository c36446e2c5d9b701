/** The paper's programs on Pith and on Choco, side by side. */
@NullMarked
package org.pithsolver.bench.paper;

import org.jspecify.annotations.NullMarked;
