/** Writes the report: one HTML page that needs nothing else and prints well. */
@NullMarked
package org.relplan.render.html;

import org.jspecify.annotations.NullMarked;
