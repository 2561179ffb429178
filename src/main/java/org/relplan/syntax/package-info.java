/** Turns a script's text into a tree of records, and back into tidy text. Only this package sees ANTLR. */
@NullMarked
package org.relplan.syntax;

import org.jspecify.annotations.NullMarked;
