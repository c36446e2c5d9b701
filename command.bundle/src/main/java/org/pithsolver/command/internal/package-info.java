/** What the shell needs to know of the commands. It is no part of the API, and any release may change it. */
@Export(attribute = "x-friends:=\"org.pithsolver.shell\"")
@Version("1.0.0")
@NullMarked
package org.pithsolver.command.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
