/** The queries of strength: test factors, allowable values, and the simulation of a test factor. */
@NullMarked
package org.relplan.query.strength;

import org.jspecify.annotations.NullMarked;
