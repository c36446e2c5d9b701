/** The default integer domain: ranges, bit vectors and interval lists. */
@NullMarked
package org.pithsolver.fd.domain;

import org.jspecify.annotations.NullMarked;
