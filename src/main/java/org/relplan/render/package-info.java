/** Turns values, diagnostics and runs into text, JSON, JUnit XML and HTML. */
@NullMarked
package org.relplan.render;

import org.jspecify.annotations.NullMarked;
