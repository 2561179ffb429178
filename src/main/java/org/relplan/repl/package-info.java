/** The interactive prompt. Only this package sees JLine, which is loaded only on a terminal. */
@NullMarked
package org.relplan.repl;

import org.jspecify.annotations.NullMarked;
