/** Solves by engines that are chosen by name, alone or combined. */
@NullMarked
package org.pithsolver.search.engine;

import org.jspecify.annotations.NullMarked;
