/** Ways to watch a solve: the live line, the report and the profiler's stream. */
@NullMarked
package org.pithsolver.command.watch;

import org.jspecify.annotations.NullMarked;
