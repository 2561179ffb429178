/** The operators and functions. Each gives its result's type to the checker and its value to the evaluator. */
@NullMarked
package org.relplan.interpreter.operation;

import org.jspecify.annotations.NullMarked;
