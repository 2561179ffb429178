/** Test factors and allowable strengths, after Bullen's R&amp;M 3166, and tolerance bounds. */
@NullMarked
package org.relplan.core.strength;

import org.jspecify.annotations.NullMarked;
