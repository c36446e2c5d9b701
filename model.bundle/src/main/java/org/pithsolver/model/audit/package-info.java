/** Verifying the reasons that propagators give, against their providers' plain evaluation. */
@NullMarked
package org.pithsolver.model.audit;

import org.jspecify.annotations.NullMarked;
