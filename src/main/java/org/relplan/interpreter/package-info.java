/** Checks a whole script, then runs it, and tells a listener what happens. Nothing here knows of a terminal. */
@NullMarked
package org.relplan.interpreter;

import org.jspecify.annotations.NullMarked;
