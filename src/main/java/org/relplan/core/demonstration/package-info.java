/** Plans that demonstrate a mean life when failures are a Poisson process: their risks, verdicts and design. */
@NullMarked
package org.relplan.core.demonstration;

import org.jspecify.annotations.NullMarked;
