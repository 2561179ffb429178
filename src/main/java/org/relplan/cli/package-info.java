/** The command: its arguments, its streams and its exit status. */
@NullMarked
package org.relplan.cli;

import org.jspecify.annotations.NullMarked;
