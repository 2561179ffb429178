/** Confidence limits and regions for the figures of a fitted life model, and how often they really miss. */
@NullMarked
package org.relplan.core.life.limits;

import org.jspecify.annotations.NullMarked;
