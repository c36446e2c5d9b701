/**
 * The half-reified and reified forms of every constraint that has none of its own.
 *
 * <p>A provider posts its constraint as it always does, but on copies of the variables, in a {@link
 * org.pithsolver.model.conditional.Sandbox} with an engine of its own. Whatever it prunes, assumes or refutes stays in
 * there. {@link org.pithsolver.model.conditional.Implication} keeps the copies as narrow as their originals, turns a
 * failure into a false condition, and lets prunings out once the condition is true.
 */
@NullMarked
package org.pithsolver.model.conditional;

import org.jspecify.annotations.NullMarked;
