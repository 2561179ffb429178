/** Help on every query, statement and code, made from their declarations. */
@NullMarked
package org.relplan.render.help;

import org.jspecify.annotations.NullMarked;
