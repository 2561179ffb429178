/** Places in a source, stable codes, stated limits, and the errors and warnings made of them. */
@NullMarked
package org.relplan.diagnostic;

import org.jspecify.annotations.NullMarked;
