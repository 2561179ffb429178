/** The queries on life and overstress models, and the model declaration. */
@NullMarked
package org.relplan.query.life;

import org.jspecify.annotations.NullMarked;
