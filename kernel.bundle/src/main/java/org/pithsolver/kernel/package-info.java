/**
 * The microkernel of Michel and Van Hentenryck, "A Microkernel Architecture for Constraint Programming", with a ledger
 * of cells so that it can learn from conflicts. Start at {@link org.pithsolver.kernel.Engine}.
 *
 * <p>An engine and everything made on it belong to one thread at a time. Only informers and mailboxes cross threads.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.kernel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
