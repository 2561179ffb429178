/** The queries on plans that demonstrate a mean life, and the plan declaration. */
@NullMarked
package org.relplan.query.plan;

import org.jspecify.annotations.NullMarked;
