/**
 * The table of options. The launcher shares no class with the framework, so it compiles this package too, which may
 * therefore use nothing but the JDK.
 */
@NullMarked
package org.pithsolver.command.option;

import org.jspecify.annotations.NullMarked;
