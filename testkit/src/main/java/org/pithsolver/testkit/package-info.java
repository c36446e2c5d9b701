/**
 * Checks constraints and their explanations against brute force, in the manner of Gecode's test harness. Start at {@link
 * org.pithsolver.testkit.ConstraintCheck}. It needs no test framework: a fault is an {@link java.lang.AssertionError}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
