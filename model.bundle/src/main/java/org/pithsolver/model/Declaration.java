package org.pithsolver.model;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;

/**
 * The identity of a variable. A copy of a model branches off from it and keeps the variables made until then, so the
 * variables of a family of models form a tree, and an expression is sound if its variables lie on one path of it.
 */
final class Declaration {
    final Branch branch;
    final int index;
    final String name;

    /** The variables that one model made, after the first few that it took from its parent. */
    static final class Branch {
        final @Nullable Branch parent;
        final int inherited;

        Branch(@Nullable Branch parent, int inherited) {
            this.parent = parent;
            this.inherited = inherited;
        }

        /** Tells whether a variable is among the first few on the path that ends with this branch. */
        boolean holds(Declaration variable, int count) {
            int limit = count;
            for (Branch at = this; at != null && variable.index < limit; at = at.parent) {
                if (at == variable.branch) {
                    return true;
                }
                limit = Math.min(limit, at.inherited);
            }
            return false;
        }
    }

    Declaration(Branch branch, int index, String name) {
        this.branch = branch;
        this.index = index;
        this.name = name;
    }

    /** Returns the later of two variables, of which any model that has it has the other too. */
    static @Nullable Declaration later(@Nullable Declaration one, @Nullable Declaration other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        Declaration later = one.index >= other.index ? one : other;
        Declaration earlier = later == one ? other : one;
        if (one.branch != other.branch && !later.branch.holds(earlier, later.index)) {
            throw new ModelException(
                    "the variables '" + one.name + "' and '" + other.name + "' belong to different models");
        }
        return later;
    }
}
